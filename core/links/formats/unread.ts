// The formats that are not read, so that a message can name them.
import { UnreadableFileError } from "../source.ts";
import { endingOf } from "./detect.ts";

const SIGNATURES: readonly (readonly [start: RegExp, name: string, remedy?: string])[] = [
  [/^%PDF-/, "a PDF", "Save it as text or HTML."],
  [/^PK\x03\x04/, "a ZIP archive, as Word, Excel and EPUB files are", "Unpack it, or save it as HTML or CSV."],
  [/^\xd0\xcf\x11\xe0/, "an Outlook message or an older Office file", "Save it as .eml, HTML or CSV."],
  [/^\{\\rtf/, "an RTF document", "Save it as HTML."],
  [/^bplist0/, "a Safari web archive or another property list", "Save the page as its source."],
  [/^(?:BZh\d|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!|.{257}ustar)/s, "an archive other than gzip", "Unpack it."],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF.{4}WEBP/s, "a WebP image"],
  [/^SQLite format/, "an SQLite database", "Export it as CSV."],
];

const TEXT_FORMATS = new Map(
  Object.entries({
    JSON: "json jsonl ndjson webmanifest ipynb",
    YAML: "yaml yml",
    TOML: "toml",
    JavaScript: "js mjs cjs",
    TypeScript: "ts mts cts",
    "Sass or Less": "scss sass less",
    "source code": "py rb go java c h cpp cs rs swift kt sh",
  }).flatMap(([name, endings]) => endings.split(" ").map((ending) => [ending, name])),
);

/** Throws for a file whose first bytes show a format that holds no plain text. */
export function refuseBinary(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 300));
  const [, name, remedy = ""] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (name !== undefined) throw new UnreadableFileError(`It is not text but ${name}. ${remedy}`.trim());
}

/** Throws for data and code, whose lines would be misread as links. */
export function refuseCode(fileName: string, head: string): void {
  const name = TEXT_FORMATS.get(endingOf(fileName)) ?? (/^\s*(?:\{\s*"|\[\s*["{])/.test(head) ? "JSON" : undefined);
  if (name !== undefined)
    throw new UnreadableFileError(
      `It is ${name}, which has no reader. The format "text" picks the absolute links out of any text.`,
    );
}
