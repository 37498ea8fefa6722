// The user's own list of domains to guard.
import { parseHost } from "../whatwg/host/parse-host.ts";
import { runParser } from "../whatwg/parser.ts";
import { Targets } from "./imitation/targets.ts";
import { siteParts, withoutRootDot } from "./names/site.ts";

/** What DNS can hold. A longer name is nobody's domain. */
export const LONGEST_NAME = 253;
const MOST_LISTS = 8;
/** What the host parser would leave as it is. */
const PLAIN_NAME = /^(?!.*xn--)[a-z\d][a-z\d.-]*\.[a-z]+$/;

/** The host in what someone typed: a domain, a wildcard or a URL. */
export function hostInEntry(entry: string): string | null {
  if (PLAIN_NAME.test(entry)) return entry;
  const text = entry.trim().replace(/^\*?\./, "");
  const parsed = parseHost(text) ?? runParser(text.includes("://") ? text : `https://${text}`).url.host;
  return parsed ? withoutRootDot(parsed) : null;
}

function readEntry(entry: string): { host: string; domain: string } | null {
  const host = hostInEntry(entry);
  const domain = host && host.length <= LONGEST_NAME ? siteParts(host).registrableDomain : null;
  return host && domain ? { host: host === `www.${domain}` ? domain : host, domain } : null;
}

/** The host to protect for what someone typed. Null if it names no registrable domain. */
export function protectedHost(entry: string): string | null {
  return readEntry(entry)?.host ?? null;
}

const NO_TARGETS = new Targets();

interface Filed {
  /** The caller's own array if that is frozen, and so cannot change. */
  readonly copy: readonly string[];
  readonly targets: Targets;
}

/** The latest first. A list can be long, so it is filed once for all pages. */
const recent: Filed[] = [];

function isFiled({ copy }: Filed, entries: readonly string[]): boolean {
  if (copy === entries) return true;
  if (copy.length !== entries.length) return false;
  for (let index = 0; index < copy.length; index++) if (copy[index] !== entries[index]) return false;
  return true;
}

/** Entries that name no domain are passed over. Equal lists give the same object. */
export function protectedTargets(entries: readonly string[] | undefined): Targets {
  if (entries == null) return NO_TARGETS;
  if (!Array.isArray(entries)) throw new TypeError("protect must be an array of strings");
  if (entries.length === 0) return NO_TARGETS;
  const known = recent.find((list) => isFiled(list, entries));
  if (known !== undefined) return known.targets;
  if (!entries.every((entry) => typeof entry === "string")) throw new TypeError("protect must be an array of strings");
  const targets = new Targets();
  for (const entry of entries) {
    const read = readEntry(entry);
    if (read !== null) targets.add(read.domain, "protected");
    if (read !== null && read.host !== read.domain) targets.add(read.host, "protected", false);
  }
  recent.unshift({ copy: Object.isFrozen(entries) ? entries : [...entries], targets });
  recent.splice(MOST_LISTS);
  return targets;
}
