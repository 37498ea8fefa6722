import { type Checked, Checker, type Reply, replyOf, type Tab, type Target } from "@core/checking";
import type { FromCollector, ToCollector } from "../messages.ts";
import { IS_FIREFOX } from "../names.ts";
import { withoutFragment } from "./context.ts";
import { request, textOf } from "./request.ts";

/** In bytes: of a page whose anchors are wanted, and of any other body, which is read only to keep the connection. */
const MOST_READ = { forAnchors: 3_000_000, otherwise: 100_000 };
/** In milliseconds: how long DevTools may take to log a request, and how often results are sent. */
const LOG_DELAY = 4000;
const REPORT_EVERY = 250;

const resolve = (url: string, base: string) => (URL.canParse(url, base) ? new URL(url, base).href : null);

/** A parsed document is inert: it runs no script and loads nothing. */
function anchorsIn(html: string): Set<string> | null {
  try {
    const page = new DOMParser().parseFromString(html, "text/html");
    const names = new Set<string>();
    for (const element of Document.prototype.querySelectorAll.call(page, "[id], a[name]"))
      for (const attribute of ["id", "name"]) names.add(Element.prototype.getAttribute.call(element, attribute) ?? "");
    // What a script streams in or draws later has its id in that script.
    for (const [, name = ""] of html.matchAll(/\bid\\?"?[:=]\\?"([^"\\]{1,200})/g)) names.add(name);
    return names;
  } catch {
    return null;
  }
}

/** One check, from the press to the last answer. */
export class Check implements Tab {
  readonly address = withoutFragment(location.href);
  readonly isSound =
    (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming)?.responseStatus === 200;
  readonly anchorsIn = anchorsIn;
  readonly resolve = resolve;
  readonly #stopper = new AbortController();
  readonly signal = this.#stopper.signal;
  /** What the panel has found in DevTools' log, or will. */
  readonly #logged = new Map<string, PromiseWithResolvers<Reply>>();

  /** The origins that the page's policy has kept a request from. */
  readonly #forbidden = new Set<string>();

  async run({ run, origin, targets }: Extract<ToCollector, { type: "check" }>, send: (message: FromCollector) => void) {
    const results: Checked[] = [];
    const report = (last: boolean) => send({ type: "checked", run, results: results.splice(0), last });
    const timer = setInterval(() => results.length > 0 && report(false), REPORT_EVERY);
    const onViolation = ({ isTrusted, blockedURI, disposition }: SecurityPolicyViolationEvent) => {
      if (isTrusted && disposition === "enforce" && URL.canParse(blockedURI))
        this.#forbidden.add(new URL(blockedURI).origin);
    };
    if (IS_FIREFOX) document.addEventListener("securitypolicyviolation", onViolation, { signal: this.signal });
    try {
      if (origin === location.origin) await new Checker(this).run(targets, (result) => results.push(result));
    } finally {
      clearInterval(timer);
      report(true);
      this.stop();
    }
  }

  stop(): void {
    this.#stopper.abort();
  }

  readonly wait = (milliseconds: number) =>
    new Promise<void>((done) => {
      AbortSignal.any([this.signal, AbortSignal.timeout(milliseconds)]).addEventListener("abort", () => done());
      if (this.signal.aborted) done();
    });

  #entry(url: string): PromiseWithResolvers<Reply> {
    const entry = this.#logged.get(url) ?? Promise.withResolvers();
    this.#logged.set(url, entry);
    return entry;
  }

  takeLogged(url: string, reply: Reply): void {
    this.#entry(url).resolve(reply);
  }

  /** The answer for a URL as DevTools saw it, and those along its redirects if the browser followed them. */
  async #fromLog(first: string, followed: boolean): Promise<Reply[]> {
    const hops: Reply[] = [];
    const seen = new Set<string>();
    for (let url: string | null = first; url !== null && !seen.has(url); ) {
      seen.add(url);
      const hop: Reply | undefined = await Promise.race([
        this.#entry(url).promise,
        this.wait(LOG_DELAY).then(() => undefined),
      ]);
      hops.push(hop ?? { status: 0, doubt: "unlogged" });
      const next: string | null = followed && hop?.location !== undefined ? resolve(hop.location, url) : null;
      url = next && withoutFragment(next);
    }
    return hops;
  }

  async request({ url, isFile, anchors }: Target): Promise<Reply[]> {
    const { origin } = new URL(url);
    const isOwn = origin === location.origin;
    const done = new AbortController();
    this.#logged.delete(url);
    try {
      const accept = isFile ? "*/*" : "text/html,*/*;q=0.8";
      const response = await request(url, accept, AbortSignal.any([this.signal, done.signal]));
      if (response.status === 0) {
        // Its body cannot be read, and must not be downloaded.
        done.abort();
        return await this.#fromLog(url, !isOwn);
      }
      const reply = replyOf(response.status, (name) => response.headers.get(name));
      const isPage = reply.type === "text/html";
      const most = isPage && anchors.length > 0 ? MOST_READ.forAnchors : MOST_READ.otherwise;
      const isSmall = Number(response.headers.get("content-length") ?? Number.NaN) <= most;
      if (!isPage && !isSmall) return [reply];
      // The status holds even if the body breaks off.
      const { text, whole } = await textOf(response, most).catch(() => ({ text: undefined, whole: false }));
      return [isPage ? { ...reply, html: text, whole } : reply];
    } catch (error) {
      if (error instanceof DOMException && error.name === "TimeoutError") return [{ status: 0, doubt: "timeout" }];
      // The event of a violation comes after the error.
      if (IS_FIREFOX && !this.#forbidden.has(origin)) await this.wait(100);
      if (this.#forbidden.has(origin)) return [{ status: 0, doubt: "policy" }];
      // The browser also refuses an answer that another site keeps to itself, and DevTools has its status.
      return isOwn ? [{ status: 0 }] : await this.#fromLog(url, true);
    } finally {
      done.abort();
    }
  }
}
