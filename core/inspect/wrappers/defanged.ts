// Security reports write hxxps://example[.]com, so that nobody follows the link by accident.
import { hostNamed } from "../../host/names/in-text.ts";

const SCHEME = /^\s*(?:h(?:xx|\*\*|\[tt\]|\[xx\]|x[tx]?|tx)p|fxp)(?=s?\[?:)/i;
const MARK = / ?[[({] ?(\.|dot|:|:\/\/|@|at) ?[\])}] ?/gi;
const WORDS: Record<string, string> = { dot: ".", at: "@" };
/** Marks count only up to the end of the host: /wiki/Full_stop_(.) is an ordinary path. */
const HEAD = /^(?:[^/]{0,20}\/\/\]?)?[^/?#]*/;

/** The link as it was before it was defanged; null if it was not. */
export function refanged(input: string): string | null {
  if (!/^(?:\s*(?:h.?[x*]|fx)|(?:[^/]{0,20}\/\/)?[^/[({]*[[({])/i.test(input)) return null;
  const scheme = SCHEME.test(input);
  if (!scheme && (HEAD.exec(input)?.[0] ?? "").search(MARK) < 0) return null;
  const plain = input
    .replace(SCHEME, (name) => (/f/i.test(name) ? "ftp" : "http"))
    .replace(MARK, (_, mark: string) => WORDS[mark.toLowerCase()] ?? mark)
    .trim();
  if (/^(?:[a-z]+:\/\/|mailto:)/i.test(plain)) return plain;
  const [, user, name = ""] = /^([^/@\s]+@)?([^/:?#]*)/.exec(plain) ?? [];
  if (hostNamed(name) === null) return null;
  return (user ? "mailto:" : "https://") + plain;
}
