import type { State } from "../../whatwg/parser.ts";

/** Only a setter enters the hostname state. */
export type ParserState = Exclude<State, "hostname">;

/** Where each state can lead, for the diagram. A test holds this to what the parser does. */
export const TRANSITIONS: Record<ParserState, readonly ParserState[]> = {
  "scheme start": ["scheme", "no scheme"],
  scheme: [
    "path or authority",
    "special authority slashes",
    "special relative or authority",
    "no scheme",
    "file",
    "opaque path",
  ],
  "no scheme": ["relative", "file", "fragment"],
  "special relative or authority": ["special authority ignore slashes", "relative"],
  "path or authority": ["authority", "path"],
  relative: ["relative slash", "path", "query", "fragment"],
  "relative slash": ["special authority ignore slashes", "authority", "path"],
  "special authority slashes": ["special authority ignore slashes"],
  "special authority ignore slashes": ["authority"],
  authority: ["host"],
  host: ["port", "path start"],
  port: ["path start"],
  file: ["file slash", "path", "query", "fragment"],
  "file slash": ["file host", "path"],
  "file host": ["path start", "path"],
  "path start": ["path", "query", "fragment"],
  path: ["query", "fragment"],
  "opaque path": ["query", "fragment"],
  query: ["fragment"],
  fragment: [],
};
