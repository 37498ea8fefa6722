// The files of a site, as they lie on the disk.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { TextDecoder } from "@exodus/bytes/encoding.js";
import { BoundedCache } from "../../bounded-cache.ts";
import type { LookUp } from "../../inspect/absence.ts";
import { LIMITS } from "../../limits.ts";
import { declaredEncoding, HEAD_SIZE, markedEncoding } from "../../links/file-encoding.ts";
import { type Format, formatNamed } from "../../links/formats/detect.ts";
import { anchorsIn } from "../../links/html/anchors.ts";
import { Site, type SiteFiles } from "../../page/site.ts";
import type { Job } from "./jobs.ts";

const PAGE_NAME = /\.(?:[sx]?html?|svg)$/i;

function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function anchorsInFile(path: string): Set<string> | null {
  const stats = statSync(path);
  // Reading a named pipe would wait for a writer.
  if (!PAGE_NAME.test(path) || !stats.isFile() || stats.size > LIMITS.fileSize) return null;
  const bytes = readFileSync(path);
  const head = bytes.subarray(0, HEAD_SIZE);
  const format = formatNamed(path) ?? "html";
  const decoder = new TextDecoder(markedEncoding(head) ?? declaredEncoding(head, format) ?? "utf-8");
  return anchorsIn(decoder.decode(bytes), format === "xml");
}

function filesIn(top: string): SiteFiles {
  const entries = new BoundedCache<Map<string, boolean>>(10_000);
  const anchors = new BoundedCache<Set<string> | null>(5000);
  const list = (folder: string) =>
    readdirSync(join(top, folder), { withFileTypes: true }).map((entry): [string, boolean] => [
      entry.name,
      entry.isDirectory() ||
        (entry.isSymbolicLink() && orElse(() => statSync(join(top, folder, entry.name)).isDirectory(), false)),
    ]);
  return {
    entriesOf: (folder) => entries.get(folder, () => new Map(orElse(() => list(folder), []))),
    anchorsOf: (file) => anchors.get(file, () => orElse(() => anchorsInFile(join(top, file)), null)),
  };
}

/** What the links of one thread's files have found out about their folders. */
export class Folders {
  readonly #sites = new Map<string, Site>();

  /** Undefined for a file whose links need not lead to files, such as a template or an e-mail. */
  lookUpFor({ folder, root, address }: NonNullable<Job["site"]>, format: Format, hasBase: boolean): LookUp | undefined {
    if (!["html", "xml", "css", "markdown"].includes(format)) return undefined;
    const site = this.#sites.get(folder) ?? new Site(root, filesIn(folder));
    this.#sites.set(folder, site);
    // Without an address, a folder is taken for the root of its site only if it has a home page. Markdown's root is a generator's.
    const isRoot = format !== "markdown" && (hasBase || site.hasHomePage);
    const depth = address.slice(root.length).split("/").length - 1;
    const climbsOut = (input: string) => (/^(?:\.\/)?((?:\.\.(?:\/|$))*)/.exec(input)?.[1]?.length ?? 0) > 3 * depth;
    return (href, input) => {
      if (input.startsWith("/") ? !isRoot : input.startsWith(".") && climbsOut(input) && !hasBase) return null;
      const absence = site.lookUp(href);
      // Whatever shows Markdown lists a folder, or gives each page a folder of its own.
      return format === "markdown" && absence?.kind === "index" ? null : absence;
    };
  }
}
