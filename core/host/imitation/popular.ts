// The second tier: real sites that are imitated only by strong likenesses, and that imitate no one.

import { largeTables } from "../large-tables.ts";
import { isNational, tldOf } from "../names/registries.ts";
import { Targets } from "./targets.ts";

let domains: ReadonlySet<string> | undefined;
let targets: Targets | undefined;

export function popularDomains(): ReadonlySet<string> {
  domains ??= new Set(largeTables().POPULAR.flat().join(" ").split(/\s+/));
  return domains;
}

/** The first call files them all, so ask only about a host that may be disguised. */
export function popularTargets(): Targets {
  if (targets === undefined) {
    const all = popularDomains();
    targets = new Targets();
    for (const domain of all) targets.add(domain, "popular");
  }
  return targets;
}

/** Where a popular site is at home, whatever its suffix: the country of most others under its heading, if there is one. */
export function homeOf(domain: string): string | null {
  const groups = largeTables()
    .POPULAR.flat()
    .filter((group) => group.includes(domain))
    .map((group) => group.split(/\s+/));
  const tlds = groups.find((group) => group.includes(domain))?.map(tldOf) ?? [];
  return tlds.find((tld) => isNational(tld) && tlds.filter((other) => other === tld).length > tlds.length / 4) ?? null;
}
