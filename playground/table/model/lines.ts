import { displayParts } from "@core/explain";
import type { Group, Listed, Occurrence } from "@core/page";
import { elementLabel, type LinkSet, textOfRow } from "@core/page";
import { maskEmbedded, maskUrl } from "@core/report";
import type { GroupLine, LinkLine, Selection } from "./protocol.ts";

const LONGEST_CELL = 400;
const MOST_OCCURRENCES = 200;

function occurrencesOf({ row, similar }: Listed, most: number): Occurrence[] {
  const occurrences = [];
  for (const { entries } of [row, ...(similar ?? [])]) {
    for (const { document, id } of entries) if (occurrences.push({ document, id }) >= most) return occurrences;
  }
  return occurrences;
}

export function linkLine(listed: Listed, revealed: boolean): LinkLine {
  const { key, link, judgement } = listed.row;
  const text = textOfRow(listed.row);
  const url = revealed ? link.url : maskUrl(link.url);
  return {
    kind: "link",
    key,
    severity: judgement.severity,
    verdict: judgement.verdict,
    url: url.length > LONGEST_CELL ? `${url.slice(0, LONGEST_CELL)}…` : url,
    ...(judgement.host === null ? { subdomain: "", site: "" } : displayParts(judgement.host)),
    element: elementLabel(link),
    text: revealed ? text : maskEmbedded(text),
    count: listed.count,
    first: occurrencesOf(listed, 1)[0] ?? { document: 0, id: 0 },
  };
}

export function groupLine({ site, members, severity, count }: Group, collapsed: boolean): GroupLine {
  const host = members[0]?.row.judgement.host;
  return { kind: "group", key: site, severity, site: host ? displayParts(host).site : "", count, collapsed };
}

export function selectionOf(listed: Listed, links: LinkSet): Selection {
  const { key, link, context, judgement } = listed.row;
  const peers = [judgement.host?.ascii ?? [], judgement.innerHosts]
    .flat()
    .flatMap((host) => links.page.imitatedBy(host) ?? []);
  const occurrences = occurrencesOf(listed, MOST_OCCURRENCES);
  return { key, link, context, page: links.address, peers, occurrences, count: listed.count };
}
