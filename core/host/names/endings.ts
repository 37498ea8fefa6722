import { BoundedCache } from "../../bounded-cache.ts";
import { isOneSlip } from "../../text/slips.ts";
import { registrySuffix } from "./site.ts";

/** Reserved for examples or for private use, or used so by habit, and the roots outside DNS. */
const OUTSIDE_THE_ROOT = new Set(
  `example test invalid localhost local localdomain internal intranet intra private corp home lan lab svc cluster consul
  docker default vagrant alt onion i2p bit eth crypto`.split(/\s+/),
);

const endings = new BoundedCache<boolean>(1024);

/** The suffix list has some countries only with a second level, and "co" is one for all of those. */
const exists = (tld: string) => OUTSIDE_THE_ROOT.has(tld) || registrySuffix(`a.co.${tld}`) !== null;

/** True for a top-level domain that exists, or that is expected not to. */
export function isKnownEnding(tld: string): boolean {
  return endings.get(tld, exists);
}

const COMMONEST = ["com", "org", "net", "edu", "gov"];

/** The domain that a mistyped one stands for, if just one comes to mind. */
export function domainMeant(written: string): string | null {
  const name = written
    .replace(/[,;]/g, ".")
    .replace(/\.{2,}/g, ".")
    .replace(/^\./, "");
  const dot = name.lastIndexOf(".");
  const tld = name.slice(dot + 1).toLowerCase();
  if (dot > 0 && isKnownEnding(tld)) return name === written ? null : name;
  const near = dot > 0 ? COMMONEST.filter((common) => isOneSlip(tld, common)) : [];
  const undoubled = tld.replace(/(.)\1$/, "$1");
  if (near.length === 0 && dot > 0 && isKnownEnding(undoubled)) near.push(undoubled);
  if (near.length > 0) return near.length === 1 ? name.slice(0, dot + 1) + near[0] : null;
  return /^[\w-]{3,}(?:com|org|net)$/.test(tld) ? `${name.slice(0, -3)}.${name.slice(-3)}` : null;
}
