// How the user arranged the table, kept across reopening. docs/formats.md describes the format.
import { SCOPES, SORT_KEYS } from "@core/page";
import * as v from "valibot";
import { create } from "zustand";

const KEY = "hrefscope.table";

const share = (fallback: number) => v.fallback(v.pipe(v.number(), v.minValue(5), v.maxValue(95)), fallback);

/** A field that cannot be read takes its default, since nothing here is worth a message. */
const Preferences = v.object({
  scope: v.fallback(v.nullable(v.picklist(SCOPES)), null),
  sort: v.fallback(v.picklist(SORT_KEYS), "severity"),
  reversed: v.fallback(v.boolean(), false),
  regex: v.fallback(v.boolean(), false),
  foldSimilar: v.fallback(v.boolean(), false),
  preserveLog: v.fallback(v.boolean(), false),
  /** In pixels, for the columns that were dragged. */
  widths: v.fallback(v.record(v.string(), v.pipe(v.number(), v.minValue(1))), {}),
  /** The detail view's part, in percent, beside the table and under it. */
  beside: share(55),
  under: share(58),
});

type Preferences = v.InferOutput<typeof Preferences>;

function read(): Preferences {
  try {
    return v.parse(Preferences, JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return v.parse(Preferences, {});
  }
}

export const usePreferences = create<Preferences>(read);

export function prefer(patch: Partial<Preferences>): void {
  usePreferences.setState(patch);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, ...usePreferences.getState() }));
  } catch {
    // A browser may refuse storage. The choice then lasts until the table closes.
  }
}
