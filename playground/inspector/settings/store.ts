import { type Choices, DEFAULT_SETTINGS, merged, type Settings } from "@core/page";
import type { Rule } from "@core/report";
import { create } from "zustand";
import { readSettings } from "./format.ts";

export const SETTINGS_KEY = "hrefscope.settings";

/** Where the settings' JSON text is kept: the playground and the extension each bring their own. */
export interface SettingsStorage {
  read(): Promise<unknown>;
  write(text: string): Promise<void>;
  /** Calls back when another tab or panel has saved. */
  watch(onChange: () => void): void;
}

export const useSettings = create<{
  settings: Settings;
  problem: string | null;
  /** The settings before each change made here, the latest last. */
  earlier: readonly Settings[];
}>(() => ({ earlier: [], settings: DEFAULT_SETTINGS, problem: null }));

const UNAVAILABLE = "This browser does not let Hrefscope save settings, so changes last only until it is closed.";

let storage: SettingsStorage | null = null;

export async function loadSettings(from: SettingsStorage): Promise<void> {
  const load = () =>
    from.read().then(
      (stored) => useSettings.setState(readSettings(stored)),
      () => useSettings.setState({ problem: UNAVAILABLE }),
    );
  storage = from;
  from.watch(load);
  await load();
}

async function save(settings: Settings, earlier: readonly Settings[]): Promise<void> {
  useSettings.setState({ settings, earlier });
  try {
    // Checked again here, since another version may have saved in the meantime.
    const { problem } = readSettings(await storage?.read());
    if (problem === null) await storage?.write(JSON.stringify(settings));
    useSettings.setState({ problem });
  } catch {
    useSettings.setState({ problem: UNAVAILABLE });
  }
}

const MOST_UNDONE = 20;

export function changeSettings(patch: Choices): Promise<void> {
  const { settings, earlier } = useSettings.getState();
  return save(
    { ...settings, ...patch, protect: patch.protect ?? settings.protect },
    [...earlier, settings].slice(-MOST_UNDONE),
  );
}

export function undoSettings(): Promise<void> {
  const { settings, earlier } = useSettings.getState();
  return save(earlier.at(-1) ?? settings, earlier.slice(0, -1));
}

export function addToSettings(more: Choices): Promise<void> {
  return changeSettings(merged(useSettings.getState().settings, more));
}

export function addRule(rule: Rule): Promise<void> {
  return addToSettings({ rules: [rule] });
}
