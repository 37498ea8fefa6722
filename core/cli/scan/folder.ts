// The files of a site, as they lie on the disk.
import { createReadStream, type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { BoundedCache } from "../../bounded-cache.ts";
import type { Anchors } from "../../links/facts.ts";
import { linksInFile } from "../../links/file.ts";
import { textOfBytes } from "../../links/text-file.ts";
import { join as inside, type SiteFiles } from "../../page/site/files.ts";
import { Project } from "../../page/site/project.ts";
import { parseRedirects, type Redirect } from "../../page/site/redirects.ts";
import { Verdicts } from "../../page/verdicts.ts";
import { reasonFor } from "../reason.ts";
import { GitIgnore } from "./patterns.ts";
import type { Piece } from "./piece.ts";

/** A file up to this size is read at once, which is quicker than a stream. */
const SMALL = 4_000_000;

export function open(file: string): AsyncIterable<Uint8Array> | Uint8Array[] {
  if (file === "-") return process.stdin;
  const stats = statSync(file);
  return stats.isFile() && stats.size <= SMALL ? [readFileSync(file)] : createReadStream(file);
}

export function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** False for a named pipe, which would keep the scan waiting for a writer. */
export const isFile = (path: string) => orElse(() => statSync(path).isFile(), false);

/** As JSON they are small, are quickly passed between threads, and let go of the page that they came from. */
export const packAnchors = (anchors: Anchors | undefined) =>
  JSON.stringify(anchors ? { ...anchors, names: [...anchors.names] } : null);

/** One folder of a scan, and what one thread has found out about it. */
export class Folder implements SiteFiles {
  readonly git: GitIgnore;
  readonly project: Project;
  readonly verdicts = new Verdicts();
  readonly redirects: readonly Redirect[] = [];
  /** What another thread needs to make the same folder. */
  readonly place: readonly [top: string, host: string];
  readonly #top: string;
  readonly #lists = new BoundedCache<Dirent[]>(10_000);
  readonly #entries = new BoundedCache<Map<string, boolean>>(10_000);
  readonly #anchors = new Map<string, string | Anchors | null>();
  #paths: string[] | undefined;

  /** `host` is that of the folder's address. `remarks` is told what is wrong with its `_redirects`. */
  constructor(top: string, host: string, remarks?: Piece) {
    this.place = [top, host];
    this.#top = top;
    this.git = new GitIgnore(top);
    this.project = new Project(this);
    // A build copies the file to the top from one of these.
    const places = this.project.isSite ? [""] : ["", "public", "static"];
    const file = places.map((place) => join(top, place, "_redirects")).find(isFile);
    if (file === undefined) return;
    try {
      const { redirects, refused } = parseRedirects(textOfBytes(readFileSync(file)), host);
      this.redirects = redirects;
      const message = 'This line was passed over, since it is no rule such as "/old /new 301".';
      for (const line of refused) remarks?.notices.push({ file, line, column: 1, message });
    } catch (error) {
      remarks?.problems.push({ file, message: reasonFor(error) });
    }
  }

  /** Throws for a folder that cannot be read. */
  list(folder: string): Dirent[] {
    return this.#lists.get(folder, () => readdirSync(join(this.#top, folder), { withFileTypes: true }));
  }

  #list(folder: string): Dirent[] {
    return orElse(() => this.list(folder), []);
  }

  entriesOf(folder: string): ReadonlyMap<string, boolean> {
    const isFolder = (entry: Dirent) =>
      entry.isDirectory() ||
      (entry.isSymbolicLink() && orElse(() => statSync(join(this.#top, folder, entry.name)).isDirectory(), false));
    return this.#entries.get(folder, () => new Map(this.#list(folder).map((entry) => [entry.name, isFolder(entry)])));
  }

  allPaths(): readonly string[] {
    const under = (folder: string): string[] =>
      this.#list(folder)
        .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
        .flatMap((entry) => (entry.isDirectory() ? under(inside(folder, entry.name)) : inside(folder, entry.name)));
    this.#paths ??= under("");
    return this.#paths;
  }

  isIgnored(path: string): boolean {
    return this.git.ignores(path);
  }

  keepAnchors(file: string, packed: string): void {
    this.#anchors.set(file, packed);
  }

  anchorsOf(file: string): Anchors | null | undefined {
    const known = this.#anchors.get(file);
    if (typeof known !== "string") return known;
    const parsed: Anchors | null = JSON.parse(known);
    const unpacked = parsed && { ...parsed, names: new Set(parsed.names) };
    this.#anchors.set(file, unpacked);
    return unpacked;
  }

  /** Reads a file for its anchors alone, unless they are known. */
  async readAnchors(path: string, encoding: string | undefined): Promise<void> {
    if (this.#anchors.has(path)) return;
    const name = join(this.#top, path);
    this.#anchors.set(path, null);
    try {
      const options = { address: "", name, encoding, isSource: this.project.isSource(path) };
      for await (const { anchors } of isFile(name) ? linksInFile(open(name), options) : [])
        return this.keepAnchors(path, packAnchors(anchors));
    } catch {
      // Its links are counted as not checked. If the scan reads the file itself, it says what is wrong.
    }
  }
}
