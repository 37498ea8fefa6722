import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { loadSettings } from "../../playground/inspector/settings/store.ts";
import { STORAGE } from "./settings.ts";
import "./style.css";
import { followTheme } from "./theme.ts";

/** What the panel and the sidebar share: DevTools' theme, the saved settings, and a root that cannot go blank. */
export async function mount(name: string, view: ReactNode): Promise<void> {
  followTheme();
  await loadSettings(STORAGE);
  createRoot(document.getElementById("root") ?? document.body).render(<Boundary name={name}>{view}</Boundary>);
}
