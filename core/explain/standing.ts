import type { Report, Rfc3986Report, WhatwgReport } from "../inspect/report.ts";
import { countOf } from "../text/visible.ts";

function rfc3986Standing({ error, iri, bestEffort, components }: Rfc3986Report): string {
  if (error === null) return components.scheme.normalized === null ? "valid relative reference" : "valid";
  if (iri !== null) return `valid as an IRI only, invalid at ${error.index}`;
  return bestEffort ? `invalid at ${error.index}, best-effort split` : "not parsed";
}

function whatwgStanding({ valid, errors }: WhatwgReport): string {
  if (valid) return errors.length === 0 ? "parsed" : `parsed, ${countOf(errors.length, "soft error")}`;
  const last = errors.at(-1);
  if (last === undefined) return "not parsed";
  return last.type === "missing-scheme-non-relative-URL" ? "needs a base" : `failed at ${last.start}`;
}

/** How the input fared with each standard, in a few words for a column heading. */
export function standingOf(report: Report): { rfc3986: string; whatwg: string } {
  return { rfc3986: rfc3986Standing(report.rfc3986), whatwg: whatwgStanding(report.whatwg) };
}
