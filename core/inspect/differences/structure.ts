import { checkComponent } from "../../rfc3986/grammar.ts";
import type { ComponentName } from "../../span.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { removeTabsAndNewlines, trimmedSpan } from "../../whatwg/source.ts";
import type { Reading } from "../read.ts";

/** Why the two standards give one component different values. */
export interface Explanation {
  readonly reason: string;
  readonly harmless: boolean;
}

export const WHITESPACE =
  "WHATWG drops tabs, newlines and surrounding spaces before it parses; RFC 3986 has no such step.";
export const FROM_BASE = "It comes from the base, which the two standards normalize differently.";

export function trimmed(text: string): string {
  const { start, end } = trimmedSpan(text);
  return text.slice(start, end);
}

/** True if both standards take the same characters of the input for this component, whitespace aside. */
export function sameCharacters({ rfc3986, whatwg }: Reading, name: ComponentName): boolean {
  const a = rfc3986.components[name].raw;
  const b = whatwg.components[name].raw;
  return (
    a === b || (a !== null && b !== null && removeTabsAndNewlines(trimmed(a)) === removeTabsAndNewlines(trimmed(b)))
  );
}

/** Why the two standards cut the input at different places, or null if they cut it alike. */
export function explainStructure(reading: Reading): string | null {
  const { input, rfc3986, whatwg } = reading;
  const has = (type: string) => whatwg.errors.some((error) => error.type === type);
  const fromBase = whatwg.components.host.raw === null && Boolean(whatwg.components.host.normalized);
  const scheme = rfc3986.components.scheme.raw;
  const written = whatwg.components.scheme.raw;

  if (scheme !== null && written === null && checkComponent("scheme", scheme) !== null) {
    return 'What stands before the ":" is no valid scheme. WHATWG reads a relative path; the lenient split still takes it for a scheme.';
  }
  if (written !== null && fromBase) {
    return 'The scheme is the base\'s and no "//" follows, so WHATWG reads a relative reference; to RFC 3986 any scheme makes it absolute.';
  }
  if ((["scheme", "userinfo", "host", "port", "path"] as const).every((name) => sameCharacters(reading, name)))
    return null;
  if (has("file-invalid-Windows-drive-letter-host")) {
    return "WHATWG moves a Windows drive letter from the host into the path; RFC 3986 reads a host.";
  }
  if (input.includes("\\") && isSpecialScheme(whatwg.components.scheme.normalized)) {
    return 'WHATWG reads "\\" as "/" in this scheme. To RFC 3986 it is no delimiter, so the host starts or ends elsewhere.';
  }
  if (has("special-scheme-missing-following-solidus") && whatwg.components.scheme.normalized !== "file") {
    return 'WHATWG finds a host after any number of slashes in this scheme; RFC 3986 needs exactly "//".';
  }
  if (whatwg.components.scheme.normalized === "file" && whatwg.components.host.raw?.includes("@")) {
    return "A file URL has no userinfo in WHATWG, so the whole authority is its host.";
  }
  return WHITESPACE;
}
