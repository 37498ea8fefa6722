// Which files of a folder are read. Every other entry is counted, with the reason.
import { type Dirent, existsSync } from "node:fs";
import { extname, join } from "node:path";
import { formatNamed } from "../../links/formats/detect.ts";
import { reasonFor } from "../reason.ts";
import { type Folder, isFile } from "./folder.ts";
import type { ScanOptions } from "./options.ts";
import { matcherFor } from "./patterns.ts";
import type { Piece } from "./piece.ts";

/** `reason` follows a count in the summary, which also shows the commonest examples. */
export function passOver({ counts, passedOver }: Piece, reason: string, example: string): undefined {
  counts.passedOver++;
  passedOver.push([reason, example]);
}

/** Their paths in the folder, in order. What is passed over or cannot be listed goes into `remarks`. */
export function filesToRead(folder: Folder, { exclude = [], gitignore }: ScanOptions, remarks: Piece): string[] {
  const excludes = matcherFor(exclude);
  const [top] = folder.place;
  const read = (entry: Dirent, path: string, packedCopies: ReadonlySet<string>): string[] | undefined => {
    const { name } = entry;
    const file = join(top, path);
    if (name.startsWith(".") || name === "node_modules") return passOver(remarks, "hidden or installed", name);
    if (gitignore && folder.isIgnored(path)) return passOver(remarks, "ignored by git", name);
    if (entry.isDirectory()) return walk(path);
    if (excludes(file, path)) return passOver(remarks, "excluded", name);
    // A link to a folder can loop. One that leads nowhere is read, to say why.
    if (!entry.isFile() && !isFile(file) && existsSync(file))
      return passOver(remarks, "linked to a folder, or a pipe", name);
    // A site's text files are licences and sources, whose links are examples that nobody clicks.
    if ((formatNamed(name) ?? "text") === "text")
      return passOver(remarks, "of a format that is not read here", extname(name) || name);
    return packedCopies.has(name) ? passOver(remarks, "packed beside the original", ".gz") : [path];
  };
  const walk = (start: string): string[] => {
    try {
      const entries = folder.list(start.slice(0, -1)).filter(({ name }) => name !== ".git");
      const packedCopies = new Set(entries.map(({ name }) => `${name}.gz`));
      return entries
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((entry) => read(entry, start + entry.name + (entry.isDirectory() ? "/" : ""), packedCopies) ?? []);
    } catch (error) {
      const file = join(top, start.slice(0, -1));
      if (start !== "" && excludes(file, start)) passOver(remarks, "excluded", start);
      else remarks.problems.push({ file, message: reasonFor(error) });
      return [];
    }
  };
  return walk("");
}
