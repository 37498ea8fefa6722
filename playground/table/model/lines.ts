import { displayParts } from "@core/explain";
import type { Group, Judgement, Listed, Occurrence, Row } from "@core/page";
import {
  causeOf,
  elementLabel,
  isCheckable,
  isEarlier,
  type LinkSet,
  originOf,
  outcomeOf,
  textOfRow,
  whyUnchecked,
} from "@core/page";
import { describeAnswer, doubtsHost, hostForRule, maskEmbedded, maskUrl, waysToIgnore } from "@core/report";
import { countOf } from "@core/text";
import { hasElement } from "./has-element.ts";
import type { Selection, Standing } from "./protocol.ts";
import { cutForRow } from "./telling-part.ts";
import { traceableOf } from "./traces.ts";

const LONGEST_CELL = 400;
const MOST_OCCURRENCES = 200;

/** Those that are in the tab now. */
function occurrencesOf({ row, similar }: Listed, most: number): Occurrence[] {
  const occurrences = [];
  for (const { entries, link } of [row, ...(similar ?? [])]) {
    for (const { document, id } of hasElement(link) ? entries : [])
      if (!isEarlier({ document, id }) && occurrences.push({ document, id }) >= most) return occurrences;
  }
  return occurrences;
}

/** Without the origin of the page in the tab, which every row would repeat. */
function shortened(url: string, { address }: LinkSet, revealed: boolean): string {
  const origin = originOf(address);
  const own =
    origin !== "" && url.startsWith(`${origin}/`) && url[origin.length + 1] !== "/" ? url.slice(origin.length) : url;
  const shown = revealed ? own : maskUrl(own);
  return shown.length > LONGEST_CELL ? `${shown.slice(0, LONGEST_CELL)}…` : shown;
}

function pagesOf({ row, similar }: Listed, links: LinkSet): string[] {
  if (!links.hasEarlierPages) return [];
  const pages = new Set<string>();
  for (const { entries } of [row, ...(similar ?? [])])
    for (const { document } of entries) pages.add(links.pageOf(document));
  return [...pages];
}

function standingOf(row: Row, links: LinkSet): Standing {
  const outcome = links.isLive ? outcomeOf(row) : null;
  return {
    outcome,
    reason: outcome === "unchecked" ? whyUnchecked(row, links.address) : "",
    isCheckable: outcome !== null && isCheckable(row, links.address),
  };
}

/** The host that a link's worst finding doubts. A wrapper is not to be trusted for what it carries. */
function doubtedHost({ codes: [code], host, innerHosts }: Judgement): string | undefined {
  if (code === undefined || !doubtsHost(code)) return undefined;
  return host?.risk === "none" ? (innerHosts.at(-1) ?? host.ascii) : host?.ascii;
}

export function linkLine(listed: Listed, neighbours: readonly Listed[], links: LinkSet, revealed: boolean) {
  const { key, link, judgement } = listed.row;
  const { severity, impact, verdict, host } = judgement;
  const [code = null] = judgement.codes;
  const text = textOfRow(listed.row);
  const others = neighbours.map(({ row }) => shortened(row.link.url, links, revealed));
  const url = shortened(link.url, links, revealed);
  const cut = url.startsWith("/") && link.url.startsWith("http") ? originOf(links.address).length : 0;
  const [first] = occurrencesOf(listed, 1);
  const pages = pagesOf(listed, links);
  return {
    kind: "link" as const,
    key,
    severity,
    impact,
    verdict,
    /** Its worst finding's, and that in a few words. */
    code,
    cause: causeOf(judgement),
    hasFix: judgement.fix !== undefined,
    parts: cutForRow(url, others, judgement.faultAt === null ? null : Math.max(0, judgement.faultAt - cut)),
    /** The rules that would ignore that finding, and the host that it doubts. */
    ignoring: code === null ? [] : waysToIgnore(code, judgement.href ?? link.url, host?.ascii),
    doubted: hostForRule(doubtedHost(judgement)) ?? null,
    // The destination, in Unicode unless the name is risky, cut before its registrable domain.
    ...(host === null ? { subdomain: "", site: "" } : displayParts(host)),
    status: describeAnswer(link.answer),
    ...standingOf(listed.row, links),
    /** The page that it stands in, and how many more it stands in. */
    page: shortened(pages[0] ?? "", links, revealed),
    morePages: Math.max(0, pages.length - 1),
    written: listed.row.written,
    element: elementLabel(link),
    hasElement: first !== undefined,
    text: revealed ? text : maskEmbedded(text),
    count: listed.count,
    first: first ?? { document: 0, id: 0 },
  };
}

/** The worst that is known of a domain's links, with how many that holds for. */
function standingOfAll(members: readonly Listed[]): string {
  const counts = { broken: 0, unchecked: 0, works: 0, none: 0 };
  for (const { row, count } of members) counts[outcomeOf(row) ?? "none"] += count;
  if (counts.broken > 0) return countOf(counts.broken, "broken", "broken");
  if (counts.unchecked > 0) return countOf(counts.unchecked, "not checked", "not checked");
  return counts.works > 0 ? countOf(counts.works, "works", "work") : "";
}

export function groupLine({ members, worst, ...group }: Group, collapsed: boolean, links: LinkSet) {
  const host = group.cause === null && group.key !== "" ? members[0]?.row.judgement.host : null;
  return {
    kind: "group" as const,
    ...group,
    severity: worst.severity,
    impact: worst.impact,
    label: worst.label,
    worst: causeOf(worst),
    site: host ? displayParts(host).site : "",
    own: Boolean(host) && group.key === links.page.site,
    status: group.cause === null && links.isLive ? standingOfAll(members) : "",
    collapsed,
  };
}

export function selectionOf(listed: Listed, links: LinkSet): Selection {
  const { link, written, judgement, judge = links.page } = listed.row;
  const [peer] = [judgement.host?.ascii ?? [], judgement.innerHosts]
    .flat()
    .flatMap((host) => judge.imitatedBy(host) ?? []);
  const occurrences = occurrencesOf(listed, MOST_OCCURRENCES);
  const others = new Set(
    listed.similar?.slice(0, MOST_OCCURRENCES).map((row) => shortened(row.link.url, links, false)),
  );
  others.delete(shortened(link.url, links, false));
  const pages = pagesOf(listed, links).map((page) => shortened(page, links, false));
  return {
    ...traceableOf(listed.row),
    written,
    page: judge.address,
    peer,
    occurrences,
    similar: [...others],
    pages,
    ...standingOf(listed.row, links),
  };
}
