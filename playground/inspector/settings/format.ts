import * as v from "valibot";

/** Version 1. Unknown fields are kept, so that saving never drops what a later release added. */
const SETTINGS = v.looseObject({ version: v.literal(1), protect: v.array(v.string()) });

export type Settings = v.InferOutput<typeof SETTINGS>;

export const DEFAULT_SETTINGS: Settings = { version: 1, protect: [] };

const KEPT = "They are left as they are, and changes made here are not saved.";

/** Reads stored settings. With a problem come the defaults, and the stored text must not be overwritten. */
export function readSettings(stored: unknown): { settings: Settings; problem: string | null } {
  if (stored === null || stored === undefined) return { settings: DEFAULT_SETTINGS, problem: null };
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), stored);
  const parsed = v.safeParse(SETTINGS, json.output);
  if (json.success && parsed.success) return { settings: parsed.output, problem: null };
  const newer = v.is(v.object({ version: v.pipe(v.number(), v.gtValue(1)) }), json.output);
  const problem = newer ? "The saved settings come from a newer Hrefscope." : "The saved settings are damaged.";
  return { settings: DEFAULT_SETTINGS, problem: `${problem} ${KEPT}` };
}
