import { overlaps } from "../span.ts";
import { hasPunycode } from "../whatwg/host/idna.ts";
import type { Evidence } from "./evidence.ts";
import { findImitation, imitationEvidence } from "./imitation/find-imitation.ts";
import { judgeLabel } from "./rules/punycode.ts";
import { type Label, labelsOf } from "./names/labels.ts";
import { registrySuffix, type SiteParts } from "./names/site.ts";
import type { Watchlist } from "./imitation/targets.ts";
import { typoEvidence } from "./imitation/typo-host.ts";
import { SHARED_DOMAINS } from "./imitation/well-known.ts";

export interface Examination {
  readonly unicode: string;
  readonly evidence: readonly Evidence[];
  readonly imitates: string | null;
}

/** Only a host that is not plain, or spells a letter with a digit or a pair, can imitate another on its page. */
export const MAY_IMITATE_PEER = /xn--|[01]|rn|vv/;

function faultsIn(ascii: string, labels: readonly Label[], watchlist: Watchlist): Evidence[] {
  const tld = labels.at(-1)?.unicode ?? "";
  // A registry chose the labels of its own suffix, and a spoofer cannot.
  const registered = labels.slice(0, labels.length - (registrySuffix(ascii)?.split(".").length ?? 0));
  return registered.flatMap((label) => judgeLabel(label, tld, watchlist) ?? []);
}

/** True if a trusted owner names every host under the domain. The page's own may be the spoof, so it is not trusted. */
function isTrusted(domain: string, { chosen, wellKnown }: Watchlist): boolean {
  return (
    (wellKnown.domains.has(domain) && !SHARED_DOMAINS.has(domain)) || chosen.domains.get(domain)?.source === "protected"
  );
}

/** Takes a domain without its trailing dot. */
export function examine(ascii: string, site: SiteParts, watchlist: Watchlist): Examination {
  const { chosen, wellKnown, peers } = watchlist;
  const labels = hasPunycode(ascii) ? labelsOf(ascii) : null;
  const unicode = labels?.map((label) => label.unicode).join(".") ?? ascii;
  const faults = labels === null ? [] : faultsIn(ascii, labels, watchlist);
  const domain = site.registrableDomain ?? "";
  if (isTrusted(domain, watchlist)) return { unicode, evidence: faults, imitates: null };

  const known = chosen.domains.has(domain) || wellKnown.domains.has(domain);
  const withPeers = peers.domains.size > 0 && !known && MAY_IMITATE_PEER.test(ascii);
  const host = { ascii, unicode, site, faults };
  const imitation = findImitation(host, withPeers ? [chosen, wellKnown, peers] : [chosen, wellKnown]);
  if (imitation !== null) {
    // One cause gives one finding. The character that ends the imitation, such as a false slash, is part of it.
    const explained = { start: imitation.start, end: imitation.end + 1 };
    const others = faults.filter(({ covers }) => !overlaps(covers, explained));
    return { unicode, evidence: [imitationEvidence(host, imitation), ...others], imitates: imitation.target.ascii };
  }
  const typo = known || faults.length > 0 ? null : typoEvidence(host, chosen);
  return { unicode, evidence: typo === null ? faults : [typo], imitates: null };
}
