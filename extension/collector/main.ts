// The content script. It is injected only while a panel is open, and stops when its port closes.
import { type FromCollector, listen, onDisconnect, post, ToCollector } from "../messages.ts";
import { offer, outline } from "./point.ts";
import { Watcher } from "./watcher.ts";

function start(token: string, running: Map<string, () => void>): void {
  const port = chrome.runtime.connect({ name: token });
  const send = (message: FromCollector) => post(port, message);
  const watcher = new Watcher(send);
  let outlined: Animation | null = null;

  const stop = () => {
    outlined?.cancel();
    watcher.stop();
    port.disconnect();
    running.delete(token);
    removeEventListener("pagehide", onPageHide);
  };
  // A page in the back/forward cache is not told that its port has closed.
  const onPageHide = (event: Event) => event.isTrusted && stop();
  addEventListener("pagehide", onPageHide);
  onDisconnect(port, stop);
  running.set(token, () => watcher.changed());

  listen(port, ToCollector, ({ type, id }) => {
    const element = id === null ? undefined : watcher.scanner.element(id);
    outlined?.cancel();
    if (type === "outline") outlined = element ? outline(element) : null;
    else send({ type: "offered", frameUrl: element ? offer(element) : null });
  });
}

globalThis.hrefscopeRunning ??= new Map();
const running = globalThis.hrefscopeRunning;
for (const token of globalThis.hrefscopeWanted?.splice(0) ?? []) {
  const lookAgain = running.get(token);
  if (lookAgain) lookAgain();
  else start(token, running);
}
