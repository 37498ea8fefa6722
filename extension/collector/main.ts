// The content script. It is injected only while a panel is open, and stops when its port closes.
import { type FromCollector, listen, onDisconnect, post, ToCollector } from "../messages.ts";
import { Check } from "./check.ts";
import { offer, outline, scrollTo } from "./point.ts";
import { sendSelectors } from "./selectors.ts";
import { pathTo, textAt } from "./source.ts";
import { Watcher } from "./watcher.ts";

function start(token: string, running: Map<string, () => void>): void {
  const port = chrome.runtime.connect({ name: token });
  const send = (message: FromCollector) => {
    const reason = post(port, message);
    if (reason !== null) post<FromCollector>(port, { type: "failed", reason });
  };
  const watcher = new Watcher(send);
  let outlined: Animation | null = null;
  let check: Check | null = null;

  const stop = () => {
    outlined?.cancel();
    check?.stop();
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

  listen(port, ToCollector, (message) => {
    if (message.type === "logged") return check?.takeLogged(message.url, message.reply);
    if (message.type === "stop-check") return check?.stop();
    if (message.type === "check") {
      check?.stop();
      check = new Check();
      return void check.run(message, send);
    }
    if (message.type === "read")
      return void textAt(message.url).then((text) => send({ type: "text", call: message.call, text }));
    if (message.type === "locate") {
      const found = watcher.scanner.elements.get(message.id);
      const styleFile = found instanceof HTMLStyleElement ? found.dataset.viteDevId : undefined;
      return send({ type: "located", call: message.call, path: found?.isConnected ? pathTo(found) : null, styleFile });
    }
    if (message.type === "selectors") return sendSelectors(watcher.scanner.elements, send);
    const element = message.id === null ? undefined : watcher.scanner.elements.get(message.id);
    outlined?.cancel();
    outlined = element && message.type !== "offer" ? outline(element) : null;
    if (message.type !== "outline") send({ type: "shown", drawn: element !== undefined && scrollTo(element) });
    if (message.type === "offer") send({ type: "offered", frameUrls: element ? offer(element) : [] });
  });
}

globalThis.hrefscopeRunning ??= new Map();
const running = globalThis.hrefscopeRunning;
for (const token of globalThis.hrefscopeWanted?.splice(0) ?? []) {
  const lookAgain = running.get(token);
  if (lookAgain) lookAgain();
  else start(token, running);
}
