import { createScanner } from "jsonc-parser";

/** The keys and indexes that lead to a value. It changes as the walk goes on. */
export type JsonPath = readonly (string | number)[];

const SPACES = /\s+/y;

/**
 * Calls `visit` with each string, number or literal of a JSON text, as text, and with the place of its first character.
 * The walk ends when `visit` returns true. Returns the place where the text is damaged or cut short, or null.
 */
export function walkJson(
  text: string,
  visit: (path: JsonPath, value: string, offset: number) => unknown,
): number | null {
  const scanner = createScanner(text, true);
  const path: (string | number)[] = [];
  let wantsKey = false;
  const next = () => {
    // The scanner would gather a run of spaces one at a time.
    SPACES.lastIndex = scanner.getPosition();
    if (SPACES.test(text)) scanner.setPosition(SPACES.lastIndex);
    scanner.scan();
  };
  for (next(); scanner.getTokenOffset() < text.length; next()) {
    const offset = scanner.getTokenOffset();
    const first = text.charAt(offset);
    const step = path.at(-1);
    if (scanner.getTokenError() !== 0) return offset;
    if (first === "{" || first === "[") {
      wantsKey = first === "{";
      path.push(wantsKey ? "" : 0);
    } else if (first === "}" || first === "]") {
      if (typeof path.pop() !== (first === "}" ? "string" : "number")) return offset;
      wantsKey = false;
    } else if (first === ",") {
      wantsKey = typeof step === "string";
      if (typeof step === "number") path[path.length - 1] = step + 1;
    } else if (first !== ":") {
      if (!/["\dtfn-]/.test(first)) return offset;
      if (wantsKey) path[path.length - 1] = scanner.getTokenValue();
      else if (visit(path, scanner.getTokenValue(), first === '"' ? offset + 1 : offset) === true) return null;
      wantsKey = false;
    }
  }
  return path.length > 0 ? text.length : null;
}
