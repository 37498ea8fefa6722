import { create } from "zustand";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "./format.ts";

export const SETTINGS_KEY = "hrefscope.settings";

/** Where the settings' JSON text is kept: the playground and the extension each bring their own. */
export interface SettingsStorage {
  read(): Promise<unknown>;
  write(text: string): Promise<void>;
  /** Calls back when another tab or panel has saved. */
  watch(onChange: () => void): void;
}

export const useSettings = create<{ settings: Settings; problem: string | null }>(() => ({
  settings: DEFAULT_SETTINGS,
  problem: null,
}));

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

export async function changeSettings(patch: Partial<Settings>): Promise<void> {
  const settings = { ...useSettings.getState().settings, ...patch };
  useSettings.setState({ settings });
  try {
    // Checked again here, since another version may have saved in the meantime.
    const { problem } = readSettings(await storage?.read());
    if (problem === null) await storage?.write(JSON.stringify(settings));
    useSettings.setState({ problem });
  } catch {
    useSettings.setState({ problem: UNAVAILABLE });
  }
}
