// The readers of files and of pasted text.
export { type FileOptions, linksInFile } from "../links/file.ts";
export { FORMATS, type Format } from "../links/formats/detect.ts";
export { linksInPaste, type Paste } from "../links/paste.ts";
export { type Batch, type Position, UnreadableFileError } from "../links/source.ts";
export { textOfBytes } from "../links/text-file.ts";
export { reportsOfExample } from "../page/example.ts";
