import type { Span } from "../../span.ts";
import { isAscii } from "../../text/percent.ts";
import { excerpt } from "../../text/visible.ts";
import { relaxedToAscii } from "../../whatwg/host/idna.ts";
import { type Evidence, evidence } from "../evidence.ts";
import type { Label } from "../names/labels.ts";
import { type Fault, faultInLabel } from "./label-rules.ts";
import type { Watchlist } from "../imitation/targets.ts";

const PREFIX = "xn--";

/** A protected name among the digits of the punycode. Chance puts a short name in many a long encoding. */
function brandInPunycode(ascii: string, { chosen, wellKnown }: Watchlist): string | undefined {
  const digits = ascii.slice(ascii.lastIndexOf("-") + 1);
  const shortest = Math.min(7, Math.max(5, digits.length / 2));
  const spells = (name: string) =>
    name.length >= shortest ? digits.includes(name) : name.length === 4 && ascii === PREFIX + name;
  return [...chosen.names, ...wellKnown.names].find(spells);
}

function faultInPunycode({ ascii, unicode }: Label, watchlist: Watchlist): Fault | null {
  const spans = [{ start: 0, end: unicode.length }];
  if (isAscii(unicode) || relaxedToAscii(unicode) !== ascii) {
    const message = `${excerpt(ascii)} looks like punycode, but is not the encoding of any valid name.`;
    return { code: "invalid-punycode", message, spans };
  }
  const brand = brandInPunycode(ascii, watchlist);
  if (brand === undefined) return null;
  const message = `${excerpt(ascii)} reads as "${brand}", but it is the punycode of ${excerpt(unicode)}.`;
  return { code: "punycode-as-brand", message, spans };
}

/** What makes one label deceptive in itself, if anything does. */
export function judgeLabel(label: Label, tld: string, watchlist: Watchlist): Evidence | null {
  if (!label.ascii.startsWith(PREFIX)) return null;
  const fault = faultInPunycode(label, watchlist) ?? faultInLabel(label.unicode, tld);
  const mark = ({ start, end }: Span) => ({
    start: label.start + start,
    end: label.start + end,
    resembles: null,
    offending: true,
  });
  return fault && evidence(fault.code, fault.message, label, fault.spans.map(mark));
}
