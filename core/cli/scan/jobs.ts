// What the paths of a scan stand for.
import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { STAND_IN_BASE } from "../../inspect/placement.ts";
import { formatNamed } from "../../links/formats/detect.ts";
import { encodePath } from "../../page/site/files.ts";
import { prefixIn } from "../../page/site/prefix.ts";
import { excerpt } from "../../text/visible.ts";
import { Url } from "../../whatwg/url.ts";
import { Folder, orElse } from "./folder.ts";
import type { ScanOptions } from "./options.ts";
import { matcherFor, repositoryOf, withSlashes } from "./patterns.ts";
import { newPiece, type Piece } from "./piece.ts";
import { filesToRead, passOver } from "./walk.ts";

/** One file to read. It is plain data, since it may go to another thread. */
export interface Job {
  /** As it is printed; "-" for standard input. */
  readonly file: string;
  /** For a file whose links are held against a folder: its path in that, the folder's address with a closing "/", and its own. */
  readonly site?: { readonly path: string; readonly root: string; readonly address: string };
  /** It was found in a folder, and not named. */
  readonly isInFolder?: boolean;
}

export interface Listing {
  readonly jobs: readonly Job[];
  /** What the jobs' links are held against. */
  readonly folder?: Folder;
  /** What is said of the path as a whole. */
  readonly remarks: Piece;
}

const rootAt = (base: string) => {
  const url = new Url(base || STAND_IN_BASE).withQuery(null).withFragment(null);
  return url.withPath(url.path.replace(/\/?$/, "/"));
};

const siteAt = (root: string, path: string) => ({ path, root, address: root + encodePath(path) });

/** A Markdown file that is named belongs to the repository of the working directory, if it lies in that. */
function namedFile(file: string, base: string): Omit<Listing, "remarks"> {
  const top = base === "" && formatNamed(file) === "markdown" ? repositoryOf(dirname(file)) : undefined;
  if (top === undefined || top !== repositoryOf(".")) return { jobs: [{ file }] };
  const root = rootAt("");
  const site = siteAt(root.toString(), withSlashes(relative(top, file)));
  return { jobs: [{ file, site }], folder: new Folder(relative("", top) || ".", root.asciiHost ?? "") };
}

/** The home page shows the prefix. If it has no path from the root, as when it only redirects, two other pages are asked. */
function prefixOf(top: string, paths: readonly string[], { project }: Folder): string | null {
  const pages = project.isSite ? paths.filter((path) => /\.html?$/.test(path)) : [];
  for (const page of new Set([pages.find((path) => path === "index.html"), pages[pages.length >> 1], pages[0]])) {
    const markup = page === undefined ? "" : orElse(() => readFileSync(join(top, page), "utf8"), "");
    if (/\s(?:href|src)=["']?\/[^/]/.test(markup)) return prefixIn(markup, project);
  }
  return null;
}

const hintOn = (path: string, base: string) =>
  base
    ? `The site's own links start with "${path}", and --base does not end in that. One of the two is wrong.`
    : `The site seems to be served under "${path}", and was checked as if it were. Say so with --base, such as --base https://example.com${path}`;

/** Standard input, a file, or the files under a folder. */
export function jobsAt(top: string, options: ScanOptions): Listing {
  const { base = "", exclude = [], gitignore } = options;
  const remarks = newPiece({ file: top });
  // If it cannot be told what the path is, reading it will say why.
  if (top === "-" || !orElse(() => statSync(top).isDirectory(), false)) {
    if (!matcherFor(exclude)(top)) return { ...namedFile(top, base), remarks };
    passOver(remarks, "excluded", top);
    return { jobs: [], remarks };
  }

  const given = rootAt(base);
  const folder = new Folder(top, given.asciiHost ?? "", remarks);
  const paths = filesToRead(folder, options, remarks);
  const fail = (message: string) => remarks.problems.push({ file: top, message });
  if (gitignore && folder.git.failures[0] !== undefined) {
    fail(`--gitignore cannot be followed. ${folder.git.failures[0]}`);
    return { jobs: [], remarks };
  }
  if (paths.length + remarks.problems.length === 0)
    fail("The folder holds no file of a format that is read, or all are excluded.");

  const prefix = prefixOf(top, paths, folder);
  if (prefix !== null && prefix !== given.path) remarks.hints.push(hintOn(excerpt(prefix), base));
  const root = (prefix !== null && base === "" ? given.withPath(prefix) : given).toString();
  const jobs = paths.map((path) => ({ file: join(top, path), site: siteAt(root, path), isInFolder: true }));
  return { jobs, folder, remarks };
}
