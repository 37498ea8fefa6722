// Compares the site that a link's text gives as its address with where the link leads.

import type { HostAnalysis } from "../../host/analysis.ts";
import type { Guard } from "../../host/guard.ts";
import { popularDomains } from "../../host/imitation/popular.ts";
import { SHARED_DOMAINS } from "../../host/imitation/well-known.ts";
import { hostNamed, likelyHostNamed } from "../../host/names/in-text.ts";
import { areAliases, hidesDestination } from "../../host/names/services.ts";
import { isUnder, nameOf, siteOf } from "../../host/names/site.ts";
import { domainToUnicode } from "../../whatwg/host/idna.ts";
import type { Findings, Subject } from "./check.ts";
import { linksOnward } from "./onward.ts";

const LONGEST_TEXT = 1000;
const LONGEST_WORD = 300;
/** ASP.NET and Socket.IO are products, while EXAMPLE.COM is an address in capitals. */
const PRODUCT_NAME = /\.(?!(?:COM|ORG|GOV|EDU)$)[A-Z]+$/;
const ADDRESS =
  /^[("'<[«“]*((?:https?|ftp):\/\/)?([\p{L}\p{M}\p{N}._-]*[\p{L}\p{M}\p{N}_-])[.,;:!?)"'>\]»”…]*(?::\d+)?([/?#].*)?$/iu;

/** "www.example.co…" is all that fitted of www.example.com. */
function isCutShort(word: string, name: string, { unicode }: HostAnalysis): boolean {
  const bare = (host: string) => host.toLowerCase().replace(/^www\./, "");
  return (word.endsWith(`${name}…`) || word.endsWith(`${name}...`)) && bare(unicode).startsWith(bare(name));
}

/** In a sentence, an address says where the link goes only if the reader is told to go there. */
const INVITATION = /\b(?:(?:log|sign)[ -]?(?:in|on)|verify|confirm|update|reset|go to|visit|click)\b/i;
const MOST_WORDS_OF_A_LABEL = 3;
/** Parts of well-known sites where anyone can put up a page of their own. */
export const OPEN_TO_ALL = /^(?:sites|docs|drive|script|forms|storage|firebasestorage|s3[\w.-]*|raw|gist|dl)\./;

interface Named {
  readonly host: string;
  /** With a scheme or "www.", and so an address beyond doubt. */
  readonly spelledOut: boolean;
  /** The text offers it as the link's address, and does not just mention it. */
  readonly offered: boolean;
}

/** A bare name such as "Socket.IO" or "os.link" is no address, unless it is a guarded domain. */
export function sitesIn(text: string, guard: Guard, destination: HostAnalysis): Named[] {
  const words = text
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cf}/gu, "")
    .split(/\s+/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word));
  return words.flatMap((word) => {
    const [, scheme, name = ""] = (word.includes(".") && ADDRESS.exec(word.slice(0, LONGEST_WORD))) || [];
    const host = hostNamed(name);
    if (host === null || isCutShort(word, name, destination)) return [];
    const spelledOut = scheme !== undefined || host.startsWith("www.");
    const alone = words.length === 1;
    const isAddress =
      spelledOut || guard.knows(host) || (alone && likelyHostNamed(name) !== null && !PRODUCT_NAME.test(name));
    const offered =
      isAddress && (alone || (spelledOut && words.length <= MOST_WORDS_OF_A_LABEL) || INVITATION.test(text));
    return { host, spelledOut, offered };
  });
}

export function isSameOwner(named: string, host: string, guard: Guard): boolean {
  const [a, b] = [siteOf(named), siteOf(host)];
  // The suffix list cuts some sites, such as freedesktop.org, into one for each subdomain.
  if (a === b || isUnder(host, named) || areAliases(a, b)) return true;
  // google.com as the text of a link to google.de is one brand's doing. A stranger can have bank.top.
  return (
    nameOf(a) === nameOf(b) &&
    (guard.knows(host) || (!guard.knows(named) && /^[^.]+\.(?:com|org|net|(?:com?\.)?[a-z]{2})$/.test(b)))
  );
}

/** A known site has a page about the named one. */
function isPageAbout({ host: named, spelledOut }: Named, { guard, reading, host }: Subject): boolean {
  if (host === null || OPEN_TO_ALL.test(host.ascii)) return false;
  const site = siteOf(host.ascii);
  if (SHARED_DOMAINS.has(site) && host.subdomain !== null) return false;
  const { path, query } = reading.whatwg.components;
  const saysSo = `${path.normalized}?${query.normalized}`.toLowerCase().includes(nameOf(siteOf(named)));
  if (guard.knows(host.ascii)) return saysSo || (!spelledOut && !guard.knows(named));
  // Many a popular site lets anyone put up a page, so there a guarded name stays a claim.
  return saysSo && !guard.knows(named) && popularDomains().has(site);
}

export interface TextClaim {
  /** The site in the text, in Unicode. */
  readonly named: string;
  /** The last host that the link is known to reach. */
  readonly host: string;
  /** That host passes visitors on, so the text may be true. */
  readonly unseen: boolean;
}

/** Null unless the text offers an address, and the link is not known to lead there. */
export function unprovenClaim(subject: Subject, found: Findings): TextClaim | null {
  const { text, guard, base } = subject;
  // A heading in a table of contents may speak of any site.
  if (!text?.includes(".") || subject.reading.input.startsWith("#") || found.broken || found.has("userinfo-as-host"))
    return null;
  // On a site's own links, only an address that is spelled out is a claim, and most such texts are names from code.
  if (subject.reading.whatwg.components.host.raw === null && subject.inner.length === 0 && !/:|www|[^ -~]/i.test(text))
    return null;
  const isOwn = (host: string) => siteOf(host) === siteOf(base?.url?.host ?? "");

  // Anyone can put ?url=https://bank.example on a link, so a stranger's word for where it leads is not taken.
  const onward = linksOnward(subject);
  const stops = [subject, ...onward.map((link) => link.subject)];
  const doubted = onward.findIndex(
    ({ wrapper }, index) => wrapper === null && !guard.knows(stops[index]?.host?.ascii ?? ""),
  );
  const last = stops.at(doubted) ?? subject;
  if (last.host === null || stops.some(({ host }) => host?.risk === "lookalike")) return null;
  const host = last.host.ascii;

  const sites = sitesIn(text, guard, last.host);
  const claim = sites.find(({ offered }) => offered);
  // The text may also give the archive's address, or the wrapper's, as long as the link is written out in full.
  const shown = [
    last,
    ...stops.filter(({ reading }) => text.length > 30 && reading.input.startsWith(text.slice(0, 30))),
  ];
  if (
    claim === undefined ||
    shown.some((stop) => sites.some((site) => isSameOwner(site.host, stop.host?.ascii ?? "", guard)))
  )
    return null;
  // A short link or a DOI may well lead here.
  if (
    isPageAbout(claim, last) ||
    (hidesDestination(claim.host) && popularDomains().has(siteOf(host))) ||
    (isOwn(host) && !claim.spelledOut)
  )
    return null;

  const promised = isSameOwner(claim.host, stops.at(-1)?.host?.ascii ?? "", guard);
  // An ad server hands on to further counters, of which no list knows all.
  const counted = stops.some((stop) => hidesDestination(stop.host?.ascii ?? ""));
  const unseen = hidesDestination(host) || (!guard.knows(claim.host) && (promised || counted || isOwn(host)));
  return { named: domainToUnicode(claim.host), host, unseen };
}
