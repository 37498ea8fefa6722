// An unquoted url() with a space, a quote or a parenthesis in it, for which browsers drop the whole declaration.
import type { Candidate } from "../attribute-values.ts";

/** The rest of a name such as "photo (1).png", whose token ends at its first ")". */
const AFTER_PARENTHESIS = /(?:[^()\n;{}]|\([^()\n;{}]{0,200}\)){0,200}\)/y;
/** A template or a preprocessor replaces these before a browser sees them. */
const EXPRESSION = /\{[{%]|<[?%]|[$#@]\{|^[$@]|^(?!var\()[\w.-]+\(.*\)$/s;
/** The url() was never closed, so its token has run on into other rules. */
const RUNS_ON = /[{}\n\r]|;\s/;

/** What the author meant as the address in a bad-url token that runs from `start` up to `end`; null if that is unsure. */
export function addressInBadUrl(css: string, start: number, end: number): Candidate | null {
  const token = css.slice(start, end);
  if (!token.endsWith(")")) return null;
  const open = token.indexOf("(") + 1;
  AFTER_PARENTHESIS.lastIndex = end;
  const rest = token.includes("(", open) ? (AFTER_PARENTHESIS.exec(css)?.[0] ?? "") : "";
  const inside = (token + rest).slice(open, -1);
  const url = inside.trim();
  if (EXPRESSION.test(url) || (RUNS_ON.test(url) && !/^data:/i.test(url))) return null;
  return { url, offset: start + open + inside.length - inside.trimStart().length, writtenAs: "unquoted-url" };
}
