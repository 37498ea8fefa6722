// RFC 3986 Appendix A, rule by rule, as one backtracking expression. It shares no code with the
// parser, which splits first and then searches each component for a fault.

const either = (...choices: string[]) => `(?:${choices.join("|")})`;
const optional = (rule: string) => `(?:${rule})?`;
const times = (count: string, rule: string) => `(?:${rule}){${count}}`;

const ALPHA = "[A-Za-z]";
const DIGIT = "[0-9]";
const HEXDIG = "[0-9A-Fa-f]";

const subDelims = "[!$&'()*+,;=]";
const unreserved = either(ALPHA, DIGIT, "-", "\\.", "_", "~");
const pctEncoded = `%${HEXDIG}${HEXDIG}`;
const pchar = either(unreserved, pctEncoded, subDelims, ":", "@");

const decOctet = either(DIGIT, `[1-9]${DIGIT}`, `1${DIGIT}${DIGIT}`, `2[0-4]${DIGIT}`, "25[0-5]");
const ipv4Address = [decOctet, decOctet, decOctet, decOctet].join("\\.");
const h16 = times("1,4", HEXDIG);
const ls32 = either(`${h16}:${h16}`, ipv4Address);
const groups = (count: string) => times(count, `${h16}:`);
const leading = (most: number) => optional(groups(`0,${most}`) + h16);
const ipv6Address = either(
  `${groups("6")}${ls32}`,
  `::${groups("5")}${ls32}`,
  `${optional(h16)}::${groups("4")}${ls32}`,
  `${leading(1)}::${groups("3")}${ls32}`,
  `${leading(2)}::${groups("2")}${ls32}`,
  `${leading(3)}::${h16}:${ls32}`,
  `${leading(4)}::${ls32}`,
  `${leading(5)}::${h16}`,
  `${leading(6)}::`,
);
const ipvFuture = `[Vv]${HEXDIG}+\\.${either(unreserved, subDelims, ":")}+`;
const ipLiteral = `\\[${either(ipv6Address, ipvFuture)}\\]`;
const regName = `${either(unreserved, pctEncoded, subDelims)}*`;
const host = either(ipLiteral, ipv4Address, regName);
const userinfo = `${either(unreserved, pctEncoded, subDelims, ":")}*`;
const authority = `${optional(`(?<userInfo>${userinfo})@`)}(?<host>${host})${optional(`:(?<port>${DIGIT}*)`)}`;

const segmentNzNc = `${either(unreserved, pctEncoded, subDelims, "@")}+`;
const pathAbempty = `(?:/${pchar}*)*`;
const pathRootless = `${pchar}+${pathAbempty}`;
const pathAbsolute = `/${optional(pathRootless)}`;
const pathNoscheme = `${segmentNzNc}${pathAbempty}`;

const scheme = `${ALPHA}${either(ALPHA, DIGIT, "\\+", "-", "\\.")}*`;
const query = `${either(pchar, "/", "\\?")}*`;
const ending = `${optional(`\\?(?<query>${query})`)}${optional(`#(?<fragment>${query})`)}`;
const hierarchy = (bare: string) =>
  either(`//${authority}(?<abempty>${pathAbempty})`, `(?<path>${either(pathAbsolute, bare, "")})`);

const URI = new RegExp(`^(?<scheme>${scheme}):${hierarchy(pathRootless)}${ending}$`);
const RELATIVE_REF = new RegExp(`^${hierarchy(pathNoscheme)}${ending}$`);

/** The components of a URI-reference as the grammar assigns them, or null if it does not match. */
export function matchUriReference(text: string) {
  const found = (URI.exec(text) ?? RELATIVE_REF.exec(text))?.groups;
  if (found === undefined) return null;
  return {
    scheme: found.scheme ?? null,
    userInfo: found.userInfo ?? null,
    host: found.host ?? null,
    port: found.port ?? null,
    path: found.abempty ?? found.path,
    query: found.query ?? null,
    fragment: found.fragment ?? null,
  };
}
