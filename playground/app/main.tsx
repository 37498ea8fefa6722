import { createRoot } from "react-dom/client";
import { loadSettings, SETTINGS_KEY } from "../inspector/settings/store.ts";
import { App } from "./App.tsx";
import { followAddress } from "./store.ts";
import "./style.css";

followAddress();
void loadSettings({
  read: async () => localStorage.getItem(SETTINGS_KEY),
  write: async (text) => localStorage.setItem(SETTINGS_KEY, text),
  watch: (onChange) => addEventListener("storage", onChange),
});
createRoot(document.getElementById("root") ?? document.body).render(<App />);
