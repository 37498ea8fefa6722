// A folder of files, as a static web server would answer for it.

import { BoundedCache } from "../bounded-cache.ts";
import type { Absence } from "../inspect/absence.ts";
import { targetNames } from "../links/facts.ts";
import { percentDecode } from "../text/percent.ts";

/** Paths are relative to the folder, with "/" between their names. */
export interface SiteFiles {
  /** Whether each entry of a folder is a folder itself. */
  entriesOf(folder: string): ReadonlyMap<string, boolean>;
  /** Null for a file whose anchors cannot be known. */
  anchorsOf(file: string): ReadonlySet<string> | null;
}

const INDEXES = [
  "index.html",
  "index.htm",
  "index.xhtml",
  "index.shtml",
  "index.php",
  "index.xml",
  "index.md",
  "README.md",
  "_index.md",
];

/** The files that may answer for a name: itself, packed, with the ending that was left out, or as the page's source. */
function spellingsOf(name: string): string[] {
  const stem = name.replace(/\.html?$/, "");
  return [name, `${name}.gz`, `${name}.html`, `${name}.htm`, `${name}.php`, `${stem}.md`, `${stem}.mdx`];
}

const join = (folder: string, name: string) => (folder === "" ? name : `${folder}/${name}`);

export class Site {
  readonly #root: string;
  readonly #files: SiteFiles;
  readonly #found = new BoundedCache<string | Absence>(50_000);
  /** For each folder, its names as other file systems would compare them. */
  readonly #folded = new Map<string, Map<string, string>>();

  /** `root` is the folder's address, and ends in "/". */
  constructor(root: string, files: SiteFiles) {
    this.#root = root;
    this.#files = files;
  }

  /** The entry that has one of these names, and whether it has it only in another letter case. */
  #entry(folder: string, names: readonly string[]): { name: string; wanted: string; exact: boolean } | undefined {
    const entries = this.#files.entriesOf(folder);
    const name = names.find((each) => entries.has(each));
    if (name !== undefined) return { name, wanted: name, exact: true };
    const fold = (text: string) => text.normalize().toLowerCase();
    const folded = this.#folded.get(folder) ?? new Map([...entries.keys()].map((each) => [fold(each), each]));
    this.#folded.set(folder, folded);
    for (const wanted of names) {
      const other = folded.get(fold(wanted));
      // macOS stores an accent apart from its letter.
      if (other !== undefined) return { name: other, wanted, exact: other.normalize() === wanted.normalize() };
    }
    return undefined;
  }

  /** The file that answers for a path. */
  readonly #fileAt = (path: string): string | Absence => {
    const names = path
      .split("/")
      .filter((name) => name !== "")
      .map(percentDecode);
    let folder = "";
    for (const [index, written] of names.entries()) {
      const last = index === names.length - 1;
      const entry = this.#entry(folder, last ? spellingsOf(written) : [written]);
      if (entry === undefined) return { kind: "file" };
      if (!entry.exact)
        return entry.wanted.startsWith(written)
          ? { kind: "case", written, actual: entry.name.slice(0, written.length) }
          : { kind: "file" };
      if (!this.#files.entriesOf(folder).get(entry.name)) {
        // A script reads the rest of the path itself.
        if (entry.name.endsWith(".php")) return join(folder, entry.name);
        // A generator makes /about/ of about.md, but most servers do not answer it with about.html.
        return last && (!path.endsWith("/") || /\.mdx?$/.test(entry.name))
          ? join(folder, entry.name)
          : { kind: "file" };
      }
      // A page and a folder may share a name.
      const page = last ? this.#entry(folder, spellingsOf(written).slice(1)) : undefined;
      if (page?.exact && !this.#entry(join(folder, entry.name), INDEXES)) return join(folder, page.name);
      folder = join(folder, entry.name);
    }
    const index = this.#entry(folder, INDEXES);
    return index?.exact ? join(folder, index.name) : { kind: "index" };
  };

  get hasHomePage(): boolean {
    return this.#entry("", ["index.html", "index.htm"]) !== undefined;
  }

  lookUp(link: string): Absence | null {
    // A link over http reaches the same files, if only by a redirect.
    const href = link.startsWith(this.#root) ? link : link.replace(/^http:/, "https:");
    if (!href.startsWith(this.#root)) return null;
    const end = href.search(/[?#]/);
    const file = this.#found.get(href.slice(this.#root.length, end < 0 ? undefined : end), this.#fileAt);
    if (typeof file !== "string") return file;
    const hash = end < 0 ? -1 : href.indexOf("#", end);
    const anchors = hash < 0 ? null : this.#files.anchorsOf(file);
    return anchors === null || anchors.has(href.slice(hash + 1)) || targetNames(href).some((name) => anchors.has(name))
      ? null
      : { kind: "anchor" };
  }
}
