import type { SetterName } from "@core/standards";

/** Values on which the two standards part ways. */
export const SUGGESTIONS: Record<SetterName, readonly string[]> = {
  scheme: ["WSS", "ssh", "ftp://files", "1st"],
  username: ["ada", "ada@example.com", "a:b"],
  password: [],
  host: ["example.org/docs", "example.org:8080", "bücher.example", "0x7f.1", "[::1]"],
  port: ["443", "8080px", "70000", "eighty"],
  path: ["docs", "/a/../b", "/a b", "/why?", "\\a\\b"],
  query: ["?a=1", "a b", "it's", "a#b"],
  fragment: ["#top", "a b", "100%"],
};
