import { SETTINGS_KEY, type SettingsStorage } from "../../playground/inspector/settings/store.ts";

/** The panel, the sidebar and the extension's playground share their settings. */
export const STORAGE: SettingsStorage = {
  read: async () => (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY],
  write: (text) => chrome.storage.local.set({ [SETTINGS_KEY]: text }),
  watch: (onChange) => chrome.storage.onChanged.addListener((changes) => SETTINGS_KEY in changes && onChange()),
};
