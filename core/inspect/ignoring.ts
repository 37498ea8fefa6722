import { addressScope } from "../host/names/local-address.ts";
import { excerpt } from "../text/visible.ts";
import { hostForRule, type Rule } from "./rules.ts";
import { maskUrl } from "./secrets/mask.ts";

const LONGEST_URL = 500;

/**
 * The rules that would ignore a finding, narrowest first, each with the words that say where. `link` is resolved if it can be.
 * A secret is stored as asterisks, which fit any text.
 */
export function waysToIgnore(code: string, link: string, host: string | undefined): { where: string; rule: Rule }[] {
  const masked = maskUrl(link);
  const url = masked.length > LONGEST_URL ? `${masked.slice(0, LONGEST_URL)}*` : masked;
  const name = hostForRule(host);
  // Each port of this machine is another project.
  const origin = name && addressScope(name) !== null ? /^\w+:\/\/[^/@]*(?=\/)/.exec(link)?.[0] : undefined;
  const ways = [
    url !== "" && { where: "for this link", url },
    origin
      ? { where: `on ${origin.replace(/^.*\//, "")}`, url: `${origin}/*` }
      : name && { where: `on ${excerpt(name)}`, host: name },
    { where: "everywhere" },
  ];
  return ways.flatMap((way) => {
    if (!way) return [];
    const { where, ...scope } = way;
    return { where, rule: { action: "ignore", code, ...scope } };
  });
}
