// The standards and the programs, gathered by the host that they arrive at.
import { type Arrival, arrivalAt, arrivalsOf, LONGEST_MODELLED } from "../../inspect/differences/programs.ts";
import type { Report } from "../../inspect/report.ts";
import { PARSERS, type ParserId } from "../../parsers/catalog.ts";
import type { Span } from "../../span.ts";
import { type Cut, placeOfHost, reasonOf } from "./reasons.ts";

export interface ProgramGroup extends Arrival {
  readonly standards: ("Browsers" | "RFC 3986")[];
  /** Where its host is written; null if it has none, or takes it from the base. */
  readonly span: Span | null;
  readonly reason: string;
}

const ORDER: readonly Arrival["outcome"][] = ["host", "invalid host", "no host", "rejected"];

const cutOf = ({ components }: Report["whatwg" | "rfc3986"]): Cut => ({
  userinfo: components.userinfo.raw,
  path: components.path.normalized,
});

/** Takes the link as it really is, and its Report, in which secrets may be masked. Browsers' group is the first that has a host. */
export function programGroups(link: string, { input: shown, whatwg, rfc3986 }: Report): ProgramGroup[] {
  const input = link.slice(0, LONGEST_MODELLED);
  const standards = [
    { name: "Browsers", accepted: whatwg.valid, ...whatwg.components.host, cut: cutOf(whatwg) },
    { name: "RFC 3986", accepted: rfc3986.valid, ...rfc3986.components.host, cut: cutOf(rfc3986) },
  ] as const;
  const arrivals: Arrival[] = [
    ...standards.map(({ accepted, normalized }) => ({ ...arrivalAt(accepted, normalized), parsers: [] })),
    ...arrivalsOf(input),
  ];
  const isAt = (a: Omit<Arrival, "parsers">) => (b: Arrival) => a.outcome === b.outcome && a.host === b.host;
  return arrivals
    .filter((arrival, index) => arrivals.findIndex(isAt(arrival)) === index)
    .map((arrival) => {
      const own = standards.filter(({ accepted, normalized }) => isAt(arrivalAt(accepted, normalized))(arrival));
      const group = { ...arrival, parsers: arrivals.findLast(isAt(arrival))?.parsers ?? [] };
      const span =
        arrival.host === "" ? null : (own.find((standard) => standard.span)?.span ?? placeOfHost(input, group));
      // A program may take a part of a password for the host.
      const masked = span !== null && shown.slice(span.start, span.end) !== input.slice(span.start, span.end);
      const host = masked ? shown.slice(span.start, span.end) : arrival.host;
      return {
        ...group,
        host,
        span,
        standards: own.map(({ name }) => name),
        reason:
          group.outcome === "rejected" && group.parsers.length === 0 && rfc3986.error
            ? `${rfc3986.error.message}.`
            : reasonOf(input, shown, group, span, (own.find((standard) => standard.span) ?? standards[0]).cut),
      };
    })
    .sort((a, b) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome));
}

/** A parser with the version that is modelled, such as "Python 3.11". */
export function labelOfParser(parser: ParserId): string {
  const { name, version } = PARSERS[parser];
  return name.includes(version) ? name : name.replace("'s", ` ${version}'s`);
}

/** Where a group arrives, in a word or two. */
export function describeArrival({ outcome, host }: Arrival): string {
  return outcome === "rejected" ? "Rejected" : outcome === "no host" ? "No host" : host;
}
