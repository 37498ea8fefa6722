import { FromCollector, listen, onDisconnect, post, type ToCollector, type ToPanel } from "../messages.ts";
import { COLLECTOR_FILE } from "../names.ts";

/** One open panel: it puts a collector in each frame of the inspected tab, and relays between them. */
export class Session {
  /** Collectors name their ports by this. */
  readonly token = crypto.randomUUID();
  readonly tabId: number;
  readonly #panel: chrome.runtime.Port;
  readonly #frames = new Map<number, chrome.runtime.Port>();
  #nextFrame = 1;
  #injecting = false;
  #again = false;
  #closed = false;

  constructor(panel: chrome.runtime.Port, tabId: number) {
    this.#panel = panel;
    this.tabId = tabId;
  }

  #tell(message: ToPanel): void {
    post(this.#panel, message);
  }

  async #injectOnce(hostAccess: boolean): Promise<{ error: string | null; collectors: number }> {
    // Without injectImmediately, a loading or lazy frame stalls the call.
    const where = { target: { tabId: this.tabId, allFrames: true }, injectImmediately: true };
    try {
      // Where access is withheld, Chrome hides the tab's address, and would hold the injection until it is granted.
      if (!hostAccess && !(await chrome.tabs.get(this.tabId)).url)
        return { error: "Access to this site is withheld.", collectors: 0 };
      // A file cannot be given arguments, so a function goes first with the token.
      const func = (token: string) => {
        // A lazy frame holds a blank stand-in until it is scrolled to, and must not count as read.
        // A sandboxed one cannot see its element, but no page can have written into it either.
        const owner = frameElement as HTMLIFrameElement | null;
        const waiting = owner
          ? owner.loading === "lazy" && owner.src.startsWith("http")
          : window.origin === "null" && window !== top;
        if (waiting && location.href === "about:blank") return false;
        globalThis.hrefscopeWanted = [...(globalThis.hrefscopeWanted ?? []), token];
        return true;
      };
      const reached = (await chrome.scripting.executeScript({ ...where, func, args: [this.token] })).filter(
        (frame) => frame?.result,
      );
      await chrome.scripting.executeScript({ ...where, files: [COLLECTOR_FILE] });
      return {
        error: reached.some(({ frameId }) => frameId === 0) ? null : "No access to the top document.",
        collectors: reached.length,
      };
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      // Chrome quotes the page's address, which may hold a password.
      return { error: reason.replace(/\/\/\S*@/g, "//"), collectors: 0 };
    }
  }

  /** Safe to call at any time: a frame that has a collector only looks at its document again. */
  async inject(): Promise<void> {
    this.#again = true;
    if (this.#injecting) return;
    this.#injecting = true;
    this.#tell({ type: "injecting" });
    while (this.#again && !this.#closed) {
      this.#again = false;
      const hostAccess = await chrome.permissions.contains({ origins: ["<all_urls>"] });
      const result = await this.#injectOnce(hostAccess);
      this.#tell({ type: "injected", ...result, hostAccess });
    }
    this.#injecting = false;
  }

  addFrame(port: chrome.runtime.Port): void {
    const frame = this.#nextFrame++;
    const top = port.sender?.frameId === 0;
    this.#frames.set(frame, port);
    const fail = (reason: string) =>
      this.#tell({ type: "from-frame", frame, top, message: { type: "failed", reason } });
    const relay = (message: FromCollector) => {
      if (message.type === "frame-loaded") return void this.inject();
      const reason = post<ToPanel>(this.#panel, { type: "from-frame", frame, top, message });
      if (reason !== null) fail(reason);
    };
    listen(port, FromCollector, relay, () => fail("A message from the page could not be understood."));
    onDisconnect(port, () => {
      this.#frames.delete(frame);
      this.#tell({ type: "frame-gone", frame });
      // Another document may have taken its place, whose load event is far off or goes unheard.
      void this.inject();
    });
  }

  toFrame(frame: number, message: ToCollector): void {
    const port = this.#frames.get(frame);
    if (port) post(port, message);
  }

  /** A collector stops when its port closes. */
  close(): void {
    this.#closed = true;
    for (const port of this.#frames.values()) port.disconnect();
  }
}
