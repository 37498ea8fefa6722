import { displayParts } from "@core/explain";
import type { Group, Judgement, Listed, Occurrence } from "@core/page";
import { causeOf, elementLabel, type LinkSet, textOfRow } from "@core/page";
import { describeAnswer, doubtsHost, hostForRule, maskEmbedded, maskUrl } from "@core/report";
import { hasElement } from "./has-element.ts";
import type { GroupLine, LinkLine, Selection } from "./protocol.ts";
import { cutForRow } from "./telling-part.ts";

const LONGEST_CELL = 400;
const MOST_OCCURRENCES = 200;

function occurrencesOf({ row, similar }: Listed, most: number): Occurrence[] {
  const occurrences = [];
  for (const { entries } of [row, ...(similar ?? [])]) {
    for (const { document, id } of entries) if (occurrences.push({ document, id }) >= most) return occurrences;
  }
  return occurrences;
}

function shownUrl({ row: { link } }: Listed, revealed: boolean): string {
  const url = revealed ? link.url : maskUrl(link.url);
  return url.length > LONGEST_CELL ? `${url.slice(0, LONGEST_CELL)}…` : url;
}

/** The host that a link's worst finding doubts. A wrapper is not to be trusted for what it carries. */
function doubtedHost({ codes: [code], host, innerHosts }: Judgement): string | undefined {
  if (code === undefined || !doubtsHost(code)) return undefined;
  return host?.risk === "none" ? (innerHosts.at(-1) ?? host.ascii) : host?.ascii;
}

export function linkLine(listed: Listed, neighbours: readonly Listed[], revealed: boolean): LinkLine {
  const { key, link, judgement } = listed.row;
  const { severity, impact, verdict, host } = judgement;
  const [code = null] = judgement.codes;
  const text = textOfRow(listed.row);
  const others = neighbours.map((other) => shownUrl(other, revealed));
  return {
    kind: "link",
    key,
    severity,
    impact,
    verdict,
    code,
    cause: causeOf(judgement),
    hasFix: judgement.fix !== undefined,
    parts: cutForRow(shownUrl(listed, revealed), others, judgement.faultAt),
    host: hostForRule(host?.ascii) ?? null,
    doubted: hostForRule(doubtedHost(judgement)) ?? null,
    ...(host === null ? { subdomain: "", site: "" } : displayParts(host)),
    status: describeAnswer(link.answer),
    element: elementLabel(link),
    hasElement: hasElement(link),
    text: revealed ? text : maskEmbedded(text),
    count: listed.count,
    first: occurrencesOf(listed, 1)[0] ?? { document: 0, id: 0 },
  };
}

export function groupLine({ members, ...group }: Group, collapsed: boolean, ownSite: string): GroupLine {
  const host = group.cause === null && group.key !== "" ? members[0]?.row.judgement.host : null;
  return {
    kind: "group",
    ...group,
    site: host ? displayParts(host).site : "",
    own: Boolean(host) && group.key === ownSite,
    collapsed,
  };
}

export function selectionOf(listed: Listed, links: LinkSet): Selection {
  const { key, link, context, judgement } = listed.row;
  const peers = [judgement.host?.ascii ?? [], judgement.innerHosts]
    .flat()
    .flatMap((host) => links.page.imitatedBy(host) ?? []);
  const occurrences = occurrencesOf(listed, MOST_OCCURRENCES);
  return { key, link, context, page: links.address, peers, occurrences, count: listed.count };
}
