import { createRoot } from "react-dom/client";
import { loadSettings, type SettingsStorage } from "../inspector/settings/store.ts";
import { App } from "./App.tsx";
import { takeWhatComes } from "./intake.ts";
import { followAddress } from "./store.ts";
import "./style.css";

/** The playground runs as a site of its own and inside the extension, which differ only in where the settings are. */
export function start(storage: SettingsStorage): void {
  followAddress();
  takeWhatComes();
  void loadSettings(storage);
  createRoot(document.getElementById("root") ?? document.body).render(<App />);
}
