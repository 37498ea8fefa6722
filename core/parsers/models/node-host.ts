// Node 20's IDNA. It checks punycode, has a looser rule for right-to-left labels, and gives its result as a C string.
import { LIMITS } from "../../limits.ts";
import { isAscii } from "../../text/percent.ts";
import { hasPunycode, mapDomain, toAsciiWithoutBidi } from "../../whatwg/host/idna.ts";
import { cut } from "../strings.ts";

const ARABIC_DIGIT = /[\u0660-\u0669]/;
const RIGHT_TO_LEFT = /(?![\u060c\u06f0-\u06f9])[\u0590-\u086f\u08a0-\u08c9]/;
const LEFT_TO_RIGHT = /(?![\u0590-\u086f\u08a0-\u08c9])\p{L}/u;

function breaksBidiRule(written: string): boolean {
  const label = written.replace(/\p{Mn}/gu, "");
  if (!RIGHT_TO_LEFT.test(label)) return false;
  // The last character of a left-to-right label goes unchecked, and so does the first of any other.
  if (label.search(LEFT_TO_RIGHT) === 0) return RIGHT_TO_LEFT.test(label.slice(0, -1));
  const last = label.slice(-1);
  return (
    LEFT_TO_RIGHT.test(label) ||
    /[\t-\r\x1c-\x1f]/.test(label) ||
    (ARABIC_DIGIT.test(label) && /\d/.test(label)) ||
    !(RIGHT_TO_LEFT.test(last) || /\d/.test(last))
  );
}

export function asciiInNode20(host: string): string | null {
  // Punycode for a name that is ASCII already ends in a hyphen, and passes.
  if (isAscii(host) && !host.split(".").some((label) => hasPunycode(label) && !/^xn--.+-$/.test(label)))
    return cut(host, "\0")[0];
  const ascii = host.length > LIMITS.idnaHostLength ? null : toAsciiWithoutBidi(host);
  return ascii === null || mapDomain(ascii).split(".").some(breaksBidiRule) ? null : cut(ascii, "\0")[0];
}
