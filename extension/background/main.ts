// The relay. Firefox gives a DevTools panel no `scripting` API, so both browsers inject from here.
import { FromPanel, listen, onDisconnect } from "../messages.ts";
import { PANEL_PORT } from "../names.ts";
import { serveMenu } from "./menu.ts";
import { Session } from "./session.ts";

const sessions = new Map<string, Session>();

function servePanel(port: chrome.runtime.Port, tabId: number): void {
  const session = new Session(port, tabId);
  const inject = () => void session.inject();
  const onTabUpdated = (id: number, change: { status?: string; url?: string }) => {
    if (id === tabId && (change.status || change.url)) inject();
  };
  sessions.set(session.token, session);
  chrome.tabs.onUpdated.addListener(onTabUpdated);
  chrome.permissions.onAdded.addListener(inject);
  listen(port, FromPanel, (message) => message.type === "to-frame" && session.toFrame(message.frame, message.message));
  inject();
  onDisconnect(port, () => {
    chrome.tabs.onUpdated.removeListener(onTabUpdated);
    chrome.permissions.onAdded.removeListener(inject);
    session.close();
    sessions.delete(session.token);
  });
}

serveMenu();

chrome.runtime.onConnect.addListener((port) => {
  const { id, url, tab } = port.sender ?? {};
  const session = sessions.get(port.name);
  if (id !== chrome.runtime.id) port.disconnect();
  else if (port.name.startsWith(PANEL_PORT) && url?.startsWith(chrome.runtime.getURL("")))
    servePanel(port, Number(port.name.slice(PANEL_PORT.length)));
  else if (session !== undefined && tab?.id === session.tabId) session.addFrame(port);
  else port.disconnect();
});
