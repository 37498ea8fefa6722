// What the paths of a scan stand for.
import { readdirSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import ignore from "ignore";
import { STAND_IN_BASE } from "../../inspect/placement.ts";
import { formatNamed } from "../../links/formats/detect.ts";
import { Url } from "../../whatwg/url.ts";
import { reasonFor } from "../reason.ts";
import type { ScanOptions } from "./options.ts";

/** One file to read. It is plain data, since it may go to another thread. */
export interface Job {
  /** As it is printed; "-" for standard input. */
  readonly file: string;
  /** For a file of a folder: that folder, its address with a closing "/", and the file's own address. */
  readonly site?: { readonly folder: string; readonly root: string; readonly address: string };
  /** Why a folder could not be read. */
  readonly failure?: string;
}

export interface Listing {
  readonly jobs: Job[];
  passedOver: number;
}

/** A site's text files are licences and sources, whose links are examples that nobody clicks. */
const isReadInFolder = (name: string) => (formatNamed(name) ?? "text") !== "text";

/** False for a link to a named pipe, which would keep the scan waiting. One that leads nowhere is read, to say why. */
function leadsToFile(link: string): boolean {
  try {
    return statSync(link).isFile();
  } catch {
    return true;
  }
}

function rootAt(base: string): Url {
  const url = new Url(base || STAND_IN_BASE).withQuery(null).withFragment(null);
  return url.withPath(url.path.replace(/\/?$/, "/"));
}

/** Standard input, a file, or the files under a folder. Links to folders are not followed, since they can loop. */
export function jobsAt(path: string, { base = "", exclude = [] }: ScanOptions): Listing {
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    exclude.map((pattern) => pattern.replace(/^\.\//, "/")),
  );
  const matches = (name: string) => name !== "" && !isAbsolute(name) && patterns.ignores(name.replaceAll(sep, "/"));
  const excludes = (file: string) => exclude.length > 0 && matches(relative("", file));
  let isFolder = false;
  try {
    isFolder = path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading it will say why.
  }
  if (!isFolder) return excludes(path) ? { jobs: [], passedOver: 1 } : { jobs: [{ file: path }], passedOver: 0 };

  const root = rootAt(base);
  const listing: Listing = { jobs: [], passedOver: 0 };
  const walk = (names: readonly string[]) => {
    const folder = join(path, ...names);
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      // A build may put a packed copy beside each file.
      const copies = new Set(entries.map(({ name }) => `${name}.gz`));
      for (const entry of entries) {
        if (entry.name === ".git" || entry.name === "node_modules") continue;
        const inside = [...names, entry.name];
        const file = join(folder, entry.name);
        if (entry.name.startsWith(".")) listing.passedOver++;
        else if (entry.isDirectory()) walk(inside);
        // A pattern may start at the folder, or at the working directory.
        else if (
          !isReadInFolder(entry.name) ||
          copies.has(entry.name) ||
          !(entry.isFile() || (entry.isSymbolicLink() && leadsToFile(file))) ||
          matches(join(...inside)) ||
          excludes(file)
        )
          listing.passedOver++;
        else {
          const address = root.withPath(root.path + inside.map(encodeURIComponent).join("/")).toString();
          listing.jobs.push({ file, site: { folder: path, root: root.toString(), address } });
        }
      }
    } catch (error) {
      const isExcluded = names.length > 0 && (matches(join(...names, sep)) || matches(join(relative("", folder), sep)));
      if (isExcluded) listing.passedOver++;
      else listing.jobs.push({ file: folder, failure: reasonFor(error) });
    }
  };
  walk([]);
  if (listing.jobs.length === 0)
    listing.jobs.push({
      file: path,
      failure: "The folder holds no file of a format that is read, or all are excluded.",
    });
  return listing;
}
