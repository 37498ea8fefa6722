// The ways in that need no DevTools. Neither runs anything in a page.
import type { Chosen } from "../messages.ts";

const PAGE = chrome.runtime.getURL("extension/playground.html");

/** Only Firefox gives a link's text. */
type Click = chrome.contextMenus.OnClickData & { readonly linkText?: string };

async function inspect({ linkUrl, linkText = "", selectionText = "", frameUrl, pageUrl = "" }: Click): Promise<void> {
  const page = frameUrl ?? pageUrl;
  const chosen: Chosen = {
    url: linkUrl,
    text: linkUrl ? linkText : selectionText,
    address: /^(?:https?|file):/.test(page) ? page : "",
  };
  // It may hold a secret or a whole message, so it goes through memory and not through the address.
  const key = crypto.randomUUID();
  await chrome.storage.session.set({ [key]: chosen });
  await chrome.tabs.create({ url: `${PAGE}?chosen=${key}` });
}

async function addItem(): Promise<void> {
  await chrome.contextMenus.removeAll();
  chrome.contextMenus.create({ id: "inspect", title: "Inspect link with Hrefscope", contexts: ["link", "selection"] });
}

export function serveMenu(): void {
  chrome.runtime.onInstalled.addListener(() => void addItem());
  chrome.runtime.onStartup.addListener(() => void addItem());
  chrome.contextMenus.onClicked.addListener((click) => void inspect(click));
  chrome.action.onClicked.addListener(() => void chrome.tabs.create({ url: PAGE }));
}
