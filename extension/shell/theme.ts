// Chrome tells only one page of an extension about a new theme, and gives later pages the name it had when DevTools
// opened. So the DevTools page, which lives longest, listens, and passes the name on through session storage.
import { IS_FIREFOX } from "../names.ts";

const KEY = "theme";

/** Each browser has its own way to announce a new theme. */
interface ThemedPanels {
  readonly themeName: string;
  setThemeChangeHandler?(listener: (theme: string) => void): void;
  readonly onThemeChanged?: { addListener(listener: (theme: string) => void): void };
}

const panels: ThemedPanels = chrome.devtools.panels;

export function publishTheme(): void {
  if (IS_FIREFOX) return;
  const publish = (theme: string) => void chrome.storage.session.set({ [KEY]: theme });
  publish(panels.themeName);
  panels.setThemeChangeHandler?.(publish);
}

export function followTheme(): void {
  const apply = (theme: unknown) => {
    if (theme !== undefined) document.documentElement.dataset.theme = theme === "dark" ? "dark" : "light";
  };
  apply(panels.themeName);
  panels.onThemeChanged?.addListener(apply);
  if (IS_FIREFOX) return;
  chrome.storage.session.onChanged.addListener((changes) => apply(changes[KEY]?.newValue));
  void chrome.storage.session.get(KEY).then((items) => apply(items[KEY]));
}
