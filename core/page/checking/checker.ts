// Requests the links of a plan, and decides what each answer proves. The tab gives it the means to.
import type { Answer, Doubt } from "../../inspect/answer.ts";
import { targetNames } from "../../links/facts.ts";
import { isDrawnByScript } from "../../links/html/shell.ts";
import { looksLikeAction } from "./action.ts";
import { delayIn, Pace, type Wait } from "./pace.ts";
import type { Target } from "./plan.ts";
import type { Reply } from "./reply.ts";

export interface Tab {
  readonly address: string;
  /** The browser got the page itself with status 200. */
  readonly isSound: boolean;
  /** One GET. Within the page's origin a redirect is not followed; elsewhere the replies are those of all its hops. */
  request(target: Target): Promise<Reply[]>;
  /** The names that answer to a fragment; null if they cannot be read. */
  anchorsIn(html: string): ReadonlySet<string> | null;
  resolve(location: string, base: string): string | null;
  readonly wait: Wait;
  readonly signal: { readonly aborted: boolean };
}

export interface Checked {
  readonly url: string;
  /** One for each redirect, and the last. */
  readonly hops: readonly Omit<Answer, "next">[];
  readonly loops: boolean;
  /** Each of the target's fragments that could be looked for, and whether it was found. */
  readonly anchors: readonly (readonly [string, boolean])[];
}

/** Requests at a time. A browser opens six connections to a host, and the page needs some. */
export const CONCURRENCY = { ownHost: 4, otherHost: 2, hosts: 6 };
const MOST_REDIRECTS = 10;
const SIGN_IN =
  /^\w+:\/\/(?:(?:login|signin|auth|sso|accounts?)\.|[^?#]*[/_.](?:log[-_]?in|sign[-_]?in|sso|oauth2?|auth(?:orize|wall)?)(?:[/.?]|$))/i;
const CHALLENGE =
  /<title>\s*(?:just a moment|attention required|checking your browser|are you (?:a )?(?:robot|human)|[^<]{0,40}captcha)/i;

/** What a reader would see of a page, without what changes from one answer to the next. */
function gistOf(html: string, url: string): string {
  const path = url.replace(/^\w+:\/\/[^/]*/, "");
  // Neither pattern can fail after a long way, so both are linear.
  const text = html.replace(/<(script|style)\b.*?(?:<\/\1|$)/gis, "<").replace(/<[^>]*>?/g, " ");
  return (path.length > 1 ? text.replaceAll(path, "") : text).replace(/\s+/g, " ");
}

const originOf = (url: string) => /^\w+:\/\/[^/]*/.exec(url)?.[0] ?? "";
const isRefusal = ({ status }: Reply) => status === 0 || status === 429 || status === 503;

interface Chain {
  readonly hops: Reply[];
  /** The address of the last hop. */
  readonly end: string;
  readonly last: Reply;
  readonly loops: boolean;
}

export class Checker {
  readonly #tab: Tab;
  readonly #paces = new Map<string, Pace>();
  /** What the page's origin answers for an address that cannot exist. */
  #probe: Promise<{ end: string; gist: string } | null> | undefined;
  #needsCookies: Promise<boolean> | undefined;

  constructor(tab: Tab) {
    this.#tab = tab;
  }

  /** Resolves when all are done, or soon after the tab's signal. */
  async run(targets: readonly Target[], onChecked: (checked: Checked) => void): Promise<void> {
    const byOrigin = new Map<string, Target[]>();
    for (const target of targets.toReversed())
      if (!byOrigin.get(originOf(target.url))?.push(target)) byOrigin.set(originOf(target.url), [target]);
    const drain = <Item>(count: number, items: Item[], work: (item: Item) => Promise<unknown>) =>
      Promise.all(
        Array.from({ length: count }, async () => {
          for (let item = items.pop(); item && !this.#tab.signal.aborted; item = items.pop()) await work(item);
        }),
      );
    await drain(CONCURRENCY.hosts, [...byOrigin], ([origin, own]) =>
      drain(this.#isOwn(origin) ? CONCURRENCY.ownHost : CONCURRENCY.otherHost, own, async (target) => {
        const checked = await this.#check(target);
        if (!this.#tab.signal.aborted) onChecked(checked);
      }),
    );
  }

  #isOwn(url: string): boolean {
    return originOf(url) === originOf(this.#tab.address);
  }

  /** One request at the host's pace, and a second if the first may have been bad luck. */
  async #ask(target: Target, isRetry = false): Promise<Reply[]> {
    const host = originOf(target.url);
    const pace = this.#paces.get(host) ?? new Pace(this.#tab.wait);
    this.#paces.set(host, pace);
    await pace.ready();
    if (pace.exhausted || this.#tab.signal.aborted) return [{ status: 0, doubt: pace.silent ? undefined : "busy" }];
    const hops = await this.#tab.request(target);
    const last = hops.at(-1) ?? { status: 0 };
    const isTrouble =
      last.doubt !== "unlogged" &&
      last.doubt !== "policy" &&
      (isRefusal(last) || last.status >= 500 || last.status === 403);
    if (!isTrouble) pace.succeeded();
    else pace.failed(isRefusal(last), delayIn(last.retryAfter, Date.now()));
    pace.silent = last.status === 0;
    const mayPass = isTrouble && !last.doubt && last.status !== 403 && last.status < 600;
    return mayPass && !isRetry && !pace.exhausted ? this.#ask(target, true) : hops;
  }

  async #follow(target: Target): Promise<Chain> {
    const hops: Reply[] = [];
    const seen = new Set<string>();
    for (let url = target.url; ; ) {
      seen.add(url);
      let next: string | null = url;
      for (const hop of await this.#ask({ ...target, url })) {
        hops.push(hop);
        url = next ?? url;
        next = hop.location === undefined ? null : (this.#tab.resolve(hop.location, url)?.split("#", 1)[0] ?? null);
      }
      const last = hops.at(-1) ?? { status: 0 };
      const end = (doubt?: Doubt, loops = false) => ({
        hops,
        end: next ?? url,
        last: { ...last, doubt: last.doubt ?? doubt },
        loops,
      });
      if (next === null) return end();
      if (SIGN_IN.test(next) && !SIGN_IN.test(target.url)) return end("sign-in");
      // A circle may only be a server that waits for its cookie to come back.
      if (seen.has(next) || hops.length > MOST_REDIRECTS)
        return end(hops.some(({ setsCookie }) => setsCookie) ? "sign-in" : undefined, true);
      if (!this.#isOwn(url)) return end("unlogged");
      if (!this.#isOwn(next)) return end("leaves-site");
      if (looksLikeAction(next)) return end("action");
      url = next;
    }
  }

  async #isCatchAll({ end, last, hops }: Chain, { url }: Target): Promise<boolean> {
    // Beside the page, since an app may be served under a folder. Two levels, so that no route with a parameter fits.
    const nowhere = () =>
      this.#tab.resolve(`hrefscope-no-such-page/${Math.random().toString(36).slice(2)}`, this.#tab.address) ?? "";
    this.#probe ??= this.#follow({ url: nowhere(), anchors: [], isFile: false }).then((chain) =>
      chain.last.status === 200 && chain.last.html !== undefined
        ? { end: chain.end, gist: gistOf(chain.last.html, chain.end) }
        : null,
    );
    const probe = await this.#probe;
    if (probe === null || last.html === undefined || (hops.length === 1 && url === probe.end)) return false;
    return gistOf(last.html, end) === probe.gist;
  }

  /** Some sites answer 404 for all that a stranger may not see. Then the page itself is gone without its cookies. */
  #isPrivate(): Promise<boolean> {
    const url = this.#tab.address;
    this.#needsCookies ??= looksLikeAction(url)
      ? Promise.resolve(false)
      : this.#follow({ url, anchors: [], isFile: false }).then(({ last }) => last.status === 404);
    return this.#needsCookies;
  }

  async #doubtOf(chain: Chain, target: Target): Promise<Doubt | undefined> {
    const { last, end } = chain;
    const { status, html = "" } = last;
    if (last.doubt) return last.doubt;
    if (CHALLENGE.test(html.slice(0, 5000)) && status !== 200) return "challenge";
    if (status === 429 || (status === 503 && (last.retryAfter || !this.#isOwn(end)))) return "busy";
    if (end !== target.url && SIGN_IN.test(end) && !SIGN_IN.test(target.url)) return "sign-in";
    if (!this.#isOwn(end)) return undefined;
    if (status === 404 && !target.isFile && this.#tab.isSound && (await this.#isPrivate())) return "sign-in";
    return status === 200 && last.html !== undefined && (await this.#isCatchAll(chain, target))
      ? "catch-all"
      : undefined;
  }

  async #check(target: Target): Promise<Checked> {
    const chain = await this.#follow(target);
    const doubt = await this.#doubtOf(chain, target);
    const { html, whole, status } = chain.last;
    const isReadable = html !== undefined && whole && status === 200 && !doubt && target.anchors.length > 0;
    const names = isReadable && !isDrawnByScript(html) ? this.#tab.anchorsIn(html) : null;
    return {
      url: target.url,
      hops: chain.hops.map(({ status, type, location }, index) => ({
        status,
        type,
        location,
        kind: "check",
        doubt: index === chain.hops.length - 1 ? doubt : undefined,
      })),
      loops: chain.loops,
      anchors:
        names === null
          ? []
          : target.anchors.map((anchor) => [anchor, targetNames(`#${anchor}`).some((name) => names.has(name))]),
    };
  }
}
