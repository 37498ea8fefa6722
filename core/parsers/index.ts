// The package's "hrefscope/parsers".
export type { ParserId } from "./catalog.ts";
export { readAs } from "./read-as.ts";
export type { ParserResult } from "./result.ts";
