import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { loadSettings, SETTINGS_KEY } from "../../playground/inspector/settings/store.ts";
import "./style.css";
import { followTheme } from "./theme.ts";

/** What the panel and the sidebar share: DevTools' theme, the saved settings, and a root that cannot go blank. */
export async function mount(name: string, view: ReactNode): Promise<void> {
  followTheme();
  await loadSettings({
    read: async () => (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY],
    write: (text) => chrome.storage.local.set({ [SETTINGS_KEY]: text }),
    watch: (onChange) => chrome.storage.onChanged.addListener((changes) => SETTINGS_KEY in changes && onChange()),
  });
  createRoot(document.getElementById("root") ?? document.body).render(<Boundary name={name}>{view}</Boundary>);
}
