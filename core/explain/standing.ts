import type { Report, Rfc3986Report, WhatwgReport } from "../inspect/report.ts";
import { countOf } from "../text/visible.ts";

function rfc3986Standing({ error, iri, bestEffort, components }: Rfc3986Report): string {
  if (error === null) return components.scheme.normalized === null ? "valid relative reference" : "valid";
  if (iri !== null) return `valid only as an IRI (index ${error.index})`;
  return bestEffort ? `invalid at index ${error.index}, parts guessed` : "not parsed";
}

function whatwgStanding({ valid, errors }: WhatwgReport, hasBase: boolean): string {
  if (valid) return errors.length === 0 ? "parsed" : `parsed, ${countOf(errors.length, "soft error")}`;
  const last = errors.at(-1);
  if (last === undefined) return "not parsed";
  if (last.type !== "missing-scheme-non-relative-URL") return `rejected at index ${last.start}`;
  return hasBase ? "cannot use this base" : "needs a base";
}

/** How the input fared with each standard, in a few words for a column heading. */
export function standingOf(report: Report): { rfc3986: string; whatwg: string } {
  return { rfc3986: rfc3986Standing(report.rfc3986), whatwg: whatwgStanding(report.whatwg, report.base !== null) };
}
