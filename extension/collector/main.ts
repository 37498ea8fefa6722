// The content script. It is injected only while a panel is open, and stops when its port closes.
import { type FromCollector, listen, onDisconnect, post, ToCollector } from "../messages.ts";
import { Check } from "./check.ts";
import { offer, outline, scrollTo } from "./point.ts";
import { selectorsAfter } from "./selectors.ts";
import { pathTo, textAt } from "./source.ts";
import { Watcher } from "./watcher.ts";

function start(token: string, running: Map<string, () => void>): void {
  const port = chrome.runtime.connect({ name: token });
  const send = (message: FromCollector) => {
    const reason = post(port, message);
    if (reason !== null) post<FromCollector>(port, { type: "failed", reason });
  };
  const watcher = new Watcher(send);
  let outlined: Animation | undefined;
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

  listen(port, ToCollector, async (message) => {
    const { elements } = watcher.scanner;
    const element = "id" in message && message.id !== null ? elements.get(message.id) : undefined;
    switch (message.type) {
      case "check":
        check?.stop();
        check = new Check();
        return check.run(message, send);
      case "logged":
        return check?.takeLogged(message.url, message.reply);
      case "stop-check":
        return check?.stop();
      case "read":
        return send({ ...message, text: await textAt(message.url) });
      case "locate": {
        const styleFile = element instanceof HTMLStyleElement ? element.dataset.viteDevId : undefined;
        return send({ ...message, path: element?.isConnected ? pathTo(element) : null, styleFile });
      }
      case "selectors":
        return send({ ...message, ...selectorsAfter(message.after, elements) });
      case "show": {
        const frameUrls = element && message.offer ? offer(element) : [];
        return send({ ...message, drawn: element !== undefined && scrollTo(element), frameUrls });
      }
      case "outline":
        outlined?.cancel();
        outlined = element && outline(element);
    }
  });
}

globalThis.hrefscopeRunning ??= new Map();
const running = globalThis.hrefscopeRunning;
for (const token of globalThis.hrefscopeWanted?.splice(0) ?? []) {
  const lookAgain = running.get(token);
  if (lookAgain) lookAgain();
  else start(token, running);
}
