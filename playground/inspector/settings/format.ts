import { DEFAULT_SETTINGS, NewerSettingsError, parseSettings, type Settings } from "@core/page";

const KEPT = "They are left as they are, and changes made here are not saved.";

/** Reads stored settings. With a problem come the defaults, and the stored text must not be overwritten. */
export function readSettings(stored: unknown): { settings: Settings; problem: string | null } {
  if (stored === null || stored === undefined) return { settings: DEFAULT_SETTINGS, problem: null };
  try {
    return { settings: parseSettings(typeof stored === "string" ? stored : ""), problem: null };
  } catch (error) {
    const problem =
      error instanceof NewerSettingsError
        ? "The saved settings come from a newer Hrefscope."
        : "The saved settings are damaged.";
    return { settings: DEFAULT_SETTINGS, problem: `${problem} ${KEPT}` };
  }
}
