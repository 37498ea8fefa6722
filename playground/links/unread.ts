import type { Paste } from "@core/files";

/** An SVG file is markup, and is read for its links. */
export const isPicture = ({ type }: File) => type.startsWith("image/") && type !== "image/svg+xml";

/** What no reader looks at, in sentences. It is no fault of the paste, but a link may stand there. */
export function unreadIn({ text, html, files }: Paste & { files: readonly File[] }, isMail: boolean): string {
  const [file] = files;
  const sentences = [
    isMail &&
      "A mail's senders are checked too, and are listed if they look deceptive. The e-mail addresses and pictures in its text were not checked.",
    files.some(isPicture) && "Only QR codes are read in a picture. If one is missing here, crop the picture to it.",
    file && text.trim() !== "" && text !== file.name && "The text beside the file was not read.",
    !file &&
      /<(?:img|svg|iframe|object|embed|video)\b/i.test(html) &&
      "The pictures and other embedded content of this text were not read. To read a QR code, paste its picture alone.",
  ];
  return sentences.filter(Boolean).join(" ");
}
