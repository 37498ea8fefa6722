// Which guarded names are telling enough to be recognised in another's host.
import type { Target } from "../imitation/targets.ts";
import { COMMON_WORDS } from "../imitation/well-known.ts";

/** Well-known names that are also a word, a place or a family's name, which honest sites share. Model-written. */
const SHARED_NAMES = new Set(
  `apple chase stripe affirm wise visa swish ally chime vanguard fidelity schwab huntington halifax nationwide
  santander kraken ledger tether outlook proton norton meta tinder bumble otto allegro spectrum rogers docker apache
  ubuntu azure intel cisco adobe slack zoom canva indeed workday blizzard hilton southwest tesla forbes medicare
  elster discord twitch blogger caixa truist sparkasse volksbank raiffeisen postbank carrefour blockchain bitcoin
  ethereum solana kubernetes debian minecraft nike sony dell zara uber sky lowes nasa bahn synchrony desjardins
  citi mobilepay bancoestado standardbank citizensbank keybank usbank commbank monobank alfabank`.split(/\s+/),
);

/** Everyday words that, spelled just so in a host, mean the brand. */
const BRAND_FIRST = new Set(["spiegel", "lemonde", "laposte", "electrum", "correios"]);

export function isEverydayName({ name }: Target): boolean {
  return COMMON_WORDS.has(name) && !BRAND_FIRST.has(name);
}

/** True for a name that stands for its owner and for nothing else. */
export function isDistinctive(target: Target, shortest: number): boolean {
  return target.name.length >= shortest && !isEverydayName(target) && !SHARED_NAMES.has(target.name);
}

export const MAY_BE_THEIRS = "It may still belong to them: that cannot be told from the name.";
