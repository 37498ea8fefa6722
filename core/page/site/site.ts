// Holds the links of one file against the folder that it is in.
import { type LookUp, type Standing, unproven } from "../../inspect/absence.ts";
import { percentDecode } from "../../text/percent.ts";
import { anchorIn, needsAnchor } from "./anchors.ts";
import { ancestorsOf, encodePath, join, parentOf } from "./files.ts";
import { nearFile } from "./near.ts";
import type { Project } from "./project.ts";
import { isProvedMissing, type Source } from "./proof.ts";
import { redirectFor } from "./redirects.ts";
import type { Miss } from "./server.ts";

export interface Address {
  /** The folder's address, with a closing "/". */
  readonly root: string;
  /** The user gave it. Otherwise it is a stand-in. */
  readonly isGiven: boolean;
}

type Answer = ReturnType<LookUp>;

/** Javadoc and rustdoc link these from every page, and write them only where there is something to put in. */
const OPTIONAL = /(?:^|\/)(?:resources\/fonts\/dejavu\.css|(?:implementors|trait\.impl|type\.impl)\/.*\.js)$/;
export const HAS_SCHEME = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;
const MOST_REDIRECTS = 10;

export class Site {
  readonly #project: Project;
  readonly #address: Address;
  readonly #origin: string;
  readonly #source: Source;
  readonly #depth: number;

  constructor(project: Project, address: Address, source: Source) {
    this.#project = project;
    this.#address = address;
    this.#origin = /^[^/]*\/\/[^/]*\//.exec(address.root)?.[0] ?? address.root;
    this.#source = source;
    this.#depth = source.path.split("/").length - 1;
  }

  readonly lookUp: LookUp = (link, input, standing) => {
    const { root, isGiven } = this.#address;
    // A link over http reaches the same files, if only by a redirect.
    const isInside = link.startsWith(root);
    const href = isInside ? link : link.replace(/^http:/, "https:");
    if (!isInside && !href.startsWith(this.#origin))
      return /^(?:https?|ftp):/.test(link) ? unproven("other-site") : null;
    if (standing.role === "form-get" || standing.role === "form-post") return unproven("server");
    // A base is only the start of an address. DocBook writes <link rev="made"> with a bare e-mail address.
    if (standing.role === "base" || (standing.role === "reference" && input.includes("@"))) return null;
    if (input.includes("{")) return unproven("expression");
    if (!isInside && !href.startsWith(root)) return this.#outside(href, input);
    const climbs = input.startsWith(".") ? (/^(?:\.\/)?((?:\.\.(?:\/|$))*)/.exec(input)?.[1]?.length ?? 0) / 3 : 0;
    if (climbs > this.#depth && (!isGiven || this.#source.isMarkdown)) return unproven("outside");

    const end = href.search(/[?#]/);
    const path = href.slice(root.length, end < 0 ? undefined : end);
    const isFromRoot = input.startsWith("/") || (isGiven && HAS_SCHEME.test(input));
    if (!isFromRoot && this.#source.fate === "moved") return unproven("build");
    const start = isFromRoot ? this.#rootFor(path) : "";
    if (start === undefined) return unproven(this.#source.fate === "served" ? "unknown-root" : "build");
    return this.#at(start === "" ? path : join(encodePath(start), path), input, standing, 0);
  };

  /** A path from the root of the host, which misses the folder's place on it. */
  #outside(href: string, input: string): Answer {
    const prefix = this.#address.root.slice(this.#origin.length - 1);
    const [path = ""] = href.slice(this.#origin.length).split(/[?#]/, 1);
    // The host's own home page is another site's.
    const lacksPrefix =
      /^\/[^/]/.test(input) &&
      !/^(?:index\.html?)?$/.test(path) &&
      this.#source.fate === "served" &&
      typeof this.#project.server.fileAt(path) === "string";
    return lacksPrefix ? { kind: "prefix", path: prefix, fix: prefix + input.slice(1) } : unproven("outside");
  }

  /** The folder that a path from the root starts at: the top of a site, or else the nearest that has the path's first name. */
  #rootFor(path: string): string | undefined {
    const project = this.#project;
    const { isMarkdown, fate } = this.#source;
    const { isGiven } = this.#address;
    if (fate === "moved") return undefined;
    if (project.isSite && (isGiven || (!isMarkdown && project.hasHomePage("")))) return "";
    const [first = "", deeper] = path.split("/");
    const ancestors = ancestorsOf(parentOf(this.#source.path));
    const roots = isMarkdown ? ancestors : ancestors.filter((folder) => project.hasHomePage(folder));
    const answers = (folder: string) => typeof project.server.fileAt(join(encodePath(folder), path)) === "string";
    const root =
      roots.find(answers) ??
      roots.find((folder) => deeper !== undefined && project.files.entriesOf(folder).get(percentDecode(first)));
    if (root !== undefined) return root;
    // GitHub starts such a path at the top of the repository.
    const isOnGitHub = isMarkdown && fate === "served" && project.isRepository && /\.md$/.test(path);
    return isOnGitHub || (!isMarkdown && project.hasHomePage("")) || (isGiven && !project.hasBuild) ? "" : undefined;
  }

  #at(path: string, input: string, standing: Standing, redirected: number): Answer {
    const { server, files } = this.#project;
    const file = server.fileAt(path);
    const isFound = typeof file === "string";
    const redirect = redirectFor(path, files.redirects, isFound);
    if (redirect !== null && redirect.status < 400 && !(isFound && redirect.conditional)) {
      const [to = ""] = redirect.to.split(/[?#]/, 1);
      // An app that is sent for every address draws its routes itself, but is no picture or script.
      const isApp =
        redirect.status === 200 &&
        redirect.from.at(-1) === "*" &&
        !redirect.to.includes(path) &&
        /(?:\.html?|\/)$/.test(to);
      if (isApp && standing.role === "resource" && !isFound) return this.#missing(file, input, standing);
      if (isApp || redirect.conditional || !/^\/(?![/.])/.test(to) || redirected === MOST_REDIRECTS)
        return unproven("server");
      const answer = this.#at(to.slice(1), redirect.to.includes("#") ? "" : input, standing, redirected + 1);
      return answer?.kind === "file" || answer?.kind === "index" || answer?.kind === "case"
        ? { kind: "redirect", path: answer.path }
        : answer;
    }
    if (!isFound) return this.#missing(file, input, standing);
    if (!needsAnchor(input, standing) || !/\.(?:[sx]?html?|svg|mdx?|markdown)(?:\.gz)?$/i.test(file)) return null;
    if (standing.fallback) return unproven("optional");
    const anchors = files.anchorsOf(file);
    return anchors === undefined ? { kind: "unread", path: file } : anchorIn(file, anchors, input);
  }

  #missing(miss: Miss, input: string, { role, fallback }: Standing): Answer {
    const project = this.#project;
    const source = this.#source;
    const { kind, path, folder, name, isLast } = miss;
    // Whatever shows Markdown lists a folder, or gives each page a folder of its own.
    if (kind === "index" && (source.isMarkdown || role === "reference")) return null;
    if (fallback || OPTIONAL.test(path)) return unproven("optional");
    // A site inside a source tree shares its root with whatever serves it.
    const fate =
      source.fate === "served" &&
      !source.isMarkdown &&
      !project.isSite &&
      input.startsWith("/") &&
      !this.#address.isGiven
        ? "built"
        : source.fate;
    if (!isProvedMissing(miss, input, { ...source, fate }, project)) return unproven("build");
    return {
      kind,
      path,
      folder: kind === "file" && !isLast ? `${join(folder, name)}/` : undefined,
      // An address without an ending may be a route, or another site on the same host.
      mayBeServed: project.isSite
        ? HAS_SCHEME.test(input) && folder === "" && !name.includes(".")
        : source.isMarkdown && /\.html?$/.test(path),
      ...nearFile(input, miss, parentOf(source.path), project),
    };
  }
}
