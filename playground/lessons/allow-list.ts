// A server that checks a link's host with one parser, and then hands the link to another.
import type { ParserId, ProgramGroup } from "@core/explain";

export const ALLOWED_HOST = "shop.example";

export type Role = ParserId | "Browsers";

export interface Outcome {
  readonly kind: "refused" | "fair" | "failed" | "fooled";
  /** Where the link ends up. */
  readonly host: string;
}

export function outcomeOf(groups: readonly ProgramGroup[], checker: Role, fetcher: Role): Outcome {
  const [checked, fetched] = [checker, fetcher].map((role) => {
    const group = groups.find(({ parsers, standards }) => [...parsers, ...standards].includes(role));
    return group?.outcome === "host" ? group.host : "";
  });
  const kind = checked !== ALLOWED_HOST ? "refused" : fetched === ALLOWED_HOST ? "fair" : fetched ? "fooled" : "failed";
  return { kind, host: fetched ?? "" };
}
