// The relay. Firefox gives a DevTools panel no `scripting` API, so both browsers inject from here.
import { FromPanel, listen, onDisconnect } from "../messages.ts";
import { PANEL_PORT } from "../names.ts";
import { serveMenu } from "./menu.ts";
import { Session } from "./session.ts";

const sessions = new Map<string, Session>();

function servePanel(port: chrome.runtime.Port): void {
  let session: Session | null = null;
  const onTabUpdated = (tabId: number, change: { status?: string; url?: string }) => {
    if (tabId === session?.tabId && (change.status || change.url)) void session.inject();
  };
  const onAccessGranted = () => void session?.inject();

  listen(port, FromPanel, (message) => {
    if (message.type === "to-frame") session?.toFrame(message.frame, message.message);
    if (message.type !== "watch" || session !== null) return;
    session = new Session(port, message.tabId);
    sessions.set(session.token, session);
    chrome.tabs.onUpdated.addListener(onTabUpdated);
    chrome.permissions.onAdded.addListener(onAccessGranted);
    void session.inject();
  });
  onDisconnect(port, () => {
    chrome.tabs.onUpdated.removeListener(onTabUpdated);
    chrome.permissions.onAdded.removeListener(onAccessGranted);
    session?.close();
    sessions.delete(session?.token ?? "");
  });
}

serveMenu();

chrome.runtime.onConnect.addListener((port) => {
  const { id, url, tab } = port.sender ?? {};
  const session = sessions.get(port.name);
  if (id !== chrome.runtime.id) port.disconnect();
  else if (port.name === PANEL_PORT && url?.startsWith(chrome.runtime.getURL(""))) servePanel(port);
  else if (session !== undefined && tab?.id === session.tabId) session.addFrame(port);
  else port.disconnect();
});
