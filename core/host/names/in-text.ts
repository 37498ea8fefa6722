import { parseHost } from "../../whatwg/host/parse-host.ts";
import { addressKind, registrySuffix } from "./site.ts";

const DOTTED_NAME = /^[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)+$/u;
/** Most generic suffixes are also words of code, as in window.top and console.info. These are not. */
const COMMON_GENERIC_SUFFIX =
  /^(?:com|org|net|edu|gov|mil|biz|xyz|shop|club|tech|bank|vip|icu|asia|mobi|example|xn--.*|.*\..*)$/;
/** Country codes that more often end a file name or a name in code: README.md, setup.py, user.id. */
const FILE_ENDINGS = new Set(
  "ac ai am as bz cc cf do gs hs id im in is la lo ls md mk ml mm mo ms mu pl pm ps py re rs sc sh so st tf to".split(
    " ",
  ),
);

/** The host that a dotted name stands for, if it ends in a real suffix or is a dotted IPv4 address. */
export function hostNamed(text: string): string | null {
  const host = text.length <= 253 && DOTTED_NAME.test(text) ? parseHost(text) : null;
  if (host === null) return null;
  if (addressKind(host) === "ipv4") return host === text ? host : null;
  const suffix = registrySuffix(host);
  return suffix !== null && suffix !== host ? host : null;
}

/** As `hostNamed`, for a bare word that could as well be a file name, a version or a piece of code. */
export function likelyHostNamed(text: string): string | null {
  const host = hostNamed(text);
  if (host === null || host.startsWith("www.")) return host;
  const suffix = addressKind(host) === "domain" ? (registrySuffix(host) ?? "") : "";
  return (suffix.length === 2 ? !FILE_ENDINGS.has(suffix) : COMMON_GENERIC_SUFFIX.test(suffix)) ? host : null;
}
