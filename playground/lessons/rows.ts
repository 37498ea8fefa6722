// What a lesson can read off an example. Every value comes from the library.
import type { Report } from "@core/report";
import { Query } from "@core/standards";
import { type ComponentName, percentDecode } from "@core/text";

export type Standard = "rfc3986" | "whatwg";

export interface Reports {
  readonly report: Report;
  readonly other: Report | null;
}

export interface Row {
  readonly label: string;
  readonly read: (reports: Reports, standard: Standard) => string | null;
  /** The word for a null value. */
  readonly none: string;
  /** The value is a phrase, not part of a URL. */
  readonly phrase?: true;
  /** Only a browser's reading has this. */
  readonly whatwgOnly?: true;
}

function component(name: ComponentName): Row {
  return { label: name, none: "absent", read: ({ report }, standard) => report[standard].components[name].normalized };
}

function ofBrowser(label: string, read: (report: Report) => string | null | undefined): Row {
  return { label, none: "none", whatwgOnly: true, read: ({ report }) => read(report) ?? null };
}

function outcome({ report }: Reports, standard: Standard): string {
  if (!report[standard].valid) return "rejected";
  return standard === "whatwg" && report.whatwg.errors.length > 0 ? "accepted with a soft error" : "valid";
}

function sameness({ report, other }: Reports, standard: Standard): string | null {
  const [first, second] = [report[standard].href, other?.[standard].href ?? null];
  if (first === null || second === null) return null;
  return first === second ? "the same" : "different";
}

const ROW_ENTRIES = {
  scheme: component("scheme"),
  userinfo: component("userinfo"),
  host: component("host"),
  port: component("port"),
  path: component("path"),
  query: component("query"),
  fragment: component("fragment"),
  whole: { label: "whole", none: "rejected", read: ({ report }, standard) => report[standard].href },
  second: { label: "second", none: "rejected", read: ({ other }, standard) => other?.[standard].href ?? null },
  same: { label: "the two are", none: "not comparable", phrase: true, read: sameness },
  outcome: { label: "outcome", none: "none", phrase: true, read: outcome },
  errors: ofBrowser("errors", ({ whatwg }) => [...new Set(whatwg.errors.map(({ type }) => type))].join(", ") || null),
  decoded: ofBrowser("query, decoded", ({ whatwg }) => {
    const query = whatwg.components.query.normalized;
    return query && percentDecode(query);
  }),
  form: ofBrowser("first form value", ({ whatwg }) => {
    const [value] = new Query(`?${whatwg.components.query.normalized ?? ""}`).values();
    return value;
  }),
  unicode: ofBrowser("in Unicode", ({ host }) => host?.unicode),
  owner: ofBrowser("registrable domain", ({ host }) => host?.registrableDomain),
  imitates: ofBrowser("imitates", ({ host }) => host?.imitates),
  onward: ofBrowser("sends you on to", ({ chain }) => chain.findLast(({ relation }) => relation === "redirect")?.host),
} satisfies Record<string, Row>;

export type RowName = keyof typeof ROW_ENTRIES;

export const ROWS: Record<RowName, Row> = ROW_ENTRIES;
