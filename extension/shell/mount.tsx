import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { loadSettings, SETTINGS_KEY } from "../../playground/inspector/settings/store.ts";
import "./style.css";

type ThemeListener = (theme: string) => void;

/** Each browser has its own way to announce a new theme. */
interface ThemedPanels {
  readonly themeName: string;
  setThemeChangeHandler?(listener: ThemeListener): void;
  readonly onThemeChanged?: { addListener(listener: ThemeListener): void };
}

function followTheme(panels: ThemedPanels): void {
  const apply = (theme: string) => {
    document.documentElement.dataset.theme = theme === "dark" ? "dark" : "light";
  };
  apply(panels.themeName);
  panels.setThemeChangeHandler?.(apply);
  panels.onThemeChanged?.addListener(apply);
}

/** What the panel and the sidebar share: DevTools' theme, the saved settings, and a root that cannot go blank. */
export async function mount(name: string, view: ReactNode): Promise<void> {
  followTheme(chrome.devtools.panels);
  await loadSettings({
    read: async () => (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY],
    write: (text) => chrome.storage.local.set({ [SETTINGS_KEY]: text }),
    watch: (onChange) => chrome.storage.onChanged.addListener(onChange),
  });
  createRoot(document.getElementById("root") ?? document.body).render(<Boundary name={name}>{view}</Boundary>);
}
