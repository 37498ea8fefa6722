import type { Paste } from "@core/files";
import { countOf, excerpt } from "@core/text";

/** An SVG file is markup, and is read for its links. */
export const isPicture = ({ type }: File) => type.startsWith("image/") && type !== "image/svg+xml";

/** Says how many links were found, and what was not searched for more. */
export function accountOf(
  { text, html, files }: Paste & { files: readonly File[] },
  count: number,
  isMail: boolean,
): string {
  const [file, second] = files;
  const name = second ? "these files" : file ? excerpt(file.name, 40) : isMail ? "this mail" : "this message";
  return [
    `${count === 0 ? "No link" : countOf(count, "link")} found in ${file && !second && isPicture(file) ? "this picture" : name}.`,
    isMail &&
      "Its senders were checked too, and are listed if they look deceptive. Its subject and the e-mail addresses in its text were not checked.",
    files.some(isPicture) && "Only QR codes are read in a picture. If one is missing here, crop the picture to it.",
    file && text.trim() !== "" && text !== file.name && "The text that came with it was not read.",
    !file &&
      /<(?:img|svg|iframe|object|embed|video)\b/i.test(html) &&
      "Its pictures and other embedded content were not read. To read a QR code, paste its picture alone.",
  ]
    .filter(Boolean)
    .join(" ");
}
