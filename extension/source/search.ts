// Where a framework names a file and no line, the file itself may tell.
import type { Link } from "@core/links";
import type { Place, Written } from "@core/page";
import { textInRawModule, viteRawUrl } from "./frameworks/vite.ts";
import type { Texts } from "./maps.ts";

const MOST_FILES = 8;

/** The one line of these files that holds the link's address; undefined if there is none, or more than one. */
export async function onlyLineIn(files: readonly string[], { url }: Link, texts: Texts): Promise<Place | undefined> {
  if (url.length < 2 || files.length > MOST_FILES) return undefined;
  const isWhole = (line: string) =>
    line
      .split(url)
      .some((rest, index, parts) => index > 0 && !/^[\w/.#?-]/.test(rest) && !/[\w/.-]$/.test(parts[index - 1] ?? ""));
  const places: Place[] = [];
  for (const file of files) {
    const address = viteRawUrl(file, texts.origin);
    const module = address && (await texts.request?.(address));
    const lines = (module ? (textInRawModule(module, file) ?? "") : "").split(/\r\n?|\n/);
    for (const [index, line] of lines.entries()) if (isWhole(line)) places.push({ file, line: index + 1 });
  }
  return places.length === 1 ? places[0] : undefined;
}

export async function withLine(written: Written, link: Link, texts: Texts): Promise<Written> {
  const [first, ...callers] = written.places;
  if (first === undefined || first.line !== undefined || first.file === "") return written;
  const place = await onlyLineIn([first.file], link, texts);
  return place
    ? {
        places: [{ ...first, ...place }, ...callers],
        note: "The dev server names this file, and this is its only line with that address.",
      }
    : { ...written, note: "The dev server names this file, but records no line." };
}
