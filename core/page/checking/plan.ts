// What a press of a button will request.
import { finalAnswer, restsOnAnswer } from "../../inspect/answer.ts";
import { LIMITS } from "../../limits.ts";
import { requestedUrl } from "../../links/network/exchange.ts";
import { type Row, siteOfRow } from "../row.ts";
import { anchorOf, originOf, outcomeOf, staysInPage } from "./outcome.ts";
import { skipOf } from "./permission.ts";

/** One address to request. */
export interface Target {
  readonly url: string;
  /** The fragments of the links to it, as they are written. */
  readonly anchors: readonly string[];
  /** A browser would load it as a file, and not open it as a page. */
  readonly isFile: boolean;
}

export interface Plan {
  /** The page's, from which the requests must come. */
  readonly origin: string;
  readonly targets: readonly Target[];
  /** The other sites that will be contacted. A site on this machine goes by its port. */
  readonly sites: readonly string[];
  /** Addresses past the linksPerCheck limit, which a further check takes. */
  readonly left: number;
}

/** The page's own origin, other origins, whatever failed or proved nothing, or these very rows. */
export type Reach = "own" | "other" | "failed" | ReadonlySet<Row>;

/** True for a link whose verdict a new answer can change. */
export function hasFailed(row: Row): boolean {
  const { codes } = row.judgement;
  if (codes.includes("undecodable-image")) return false;
  const wasChecked = finalAnswer(row.link.answer)?.kind === "check";
  return codes.some(restsOnAnswer) || row.link.anchor === "missing" || (wasChecked && outcomeOf(row) === "unchecked");
}

/** False for a link that would be skipped, or that no answer can mend. */
export function isCheckable(row: Row, top: string): boolean {
  if (!/^https?:/.test(row.judgement.href ?? "") || staysInPage(row) || skipOf(row, top) !== null) return false;
  return outcomeOf(row) === "broken" ? hasFailed(row) : outcomeOf(row) !== null;
}

function isInReach(row: Row, reach: Reach, origin: string): boolean {
  if (typeof reach !== "string") return reach.has(row);
  if (reach === "failed")
    return (
      hasFailed(row) &&
      (originOf(row.judgement.href ?? "") === origin || finalAnswer(row.link.answer)?.kind === "check")
    );
  if ((originOf(row.judgement.href ?? "") === origin) !== (reach === "own")) return false;
  return outcomeOf(row) === "unchecked" || finalAnswer(row.link.answer)?.kind === "check";
}

/** `top` is the address of the tab's page. */
export function planCheck(rows: Iterable<Row>, top: string, reach: Reach): Plan {
  const origin = originOf(top);
  const byUrl = new Map<string, Row[]>();
  for (const row of rows) {
    const url = requestedUrl(row.judgement.href ?? "");
    if (url !== null && !byUrl.get(url)?.push(row)) byUrl.set(url, [row]);
  }
  const chosen = [...byUrl].filter(([, links]) => {
    if (!links.some((row) => isInReach(row, reach, origin) && isCheckable(row, top))) return false;
    // What one link gives away about an address holds for every link to it.
    return !links.some((row) => /^(?:deceptive|action|local)$/.test(skipOf(row, top) ?? ""));
  });
  // Past the limit, a further check goes on where this one ends.
  const isNew = ([, [row]]: (typeof chosen)[number]) => Number(row?.link.answer === undefined);
  const taken = chosen.sort((a, b) => isNew(b) - isNew(a)).slice(0, LIMITS.linksPerCheck);
  const sites = taken.flatMap(([url, [row]]) =>
    originOf(url) === origin || !row
      ? []
      : row.judgement.host?.registrableDomain
        ? siteOfRow(row)
        : originOf(url).replace(/^.*\//, ""),
  );
  const targets = taken.map(([url, links]) => ({
    url,
    anchors: [...new Set(links.flatMap((row) => anchorOf(row) ?? []))],
    isFile: links.every(({ link }) => link.role === "resource" && !/^i?frame$/.test(link.element)),
  }));
  return { origin, targets, sites: [...new Set(sites)], left: chosen.length - taken.length };
}
