// RFC 3986 section 5, as its pseudocode has it. It shares no code with the parser.
import { matchUriReference } from "./abnf.ts";

/** Section 5.2.4 to the letter, on two strings. */
export function removeDotsByTheLetter(path: string): string {
  let input = path;
  let output = "";
  while (input !== "") {
    if (input.startsWith("../")) {
      input = input.slice(3);
    } else if (input.startsWith("./")) {
      input = input.slice(2);
    } else if (input.startsWith("/./") || input === "/.") {
      input = `/${input.slice(3)}`;
    } else if (input.startsWith("/../") || input === "/..") {
      input = `/${input.slice(4)}`;
      output = output.slice(0, Math.max(output.lastIndexOf("/"), 0));
    } else if (input === "." || input === "..") {
      input = "";
    } else {
      const [segment] = /^\/?[^/]*/.exec(input);
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}

/** Sections 5.2.2 and 5.2.3, for a valid reference and a valid base. */
export function resolveByTheLetter(referenceText: string, baseText: string, strict: boolean) {
  const target = matchUriReference(referenceText);
  const base = matchUriReference(baseText);
  if (!strict && target.scheme?.toLowerCase() === base.scheme.toLowerCase()) target.scheme = null;
  if (target.scheme !== null || target.host !== null) {
    return { ...target, scheme: target.scheme ?? base.scheme, path: removeDotsByTheLetter(target.path) };
  }
  if (target.path === "") return { ...base, query: target.query ?? base.query, fragment: target.fragment };
  const directory = base.host !== null && base.path === "" ? "/" : base.path.replace(/[^/]*$/, "");
  const path = removeDotsByTheLetter(target.path.startsWith("/") ? target.path : directory + target.path);
  return { ...base, path, query: target.query, fragment: target.fragment };
}
