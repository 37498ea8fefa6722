// The HTML reader alone, without the other formats and their encodings.
export { readHtml } from "../links/html/read.ts";
