import { type DocumentContext, upgradesRequests } from "@core/links";

/** A document without an address of its own, such as about:srcdoc, stands for the one that made it. */
function addressOf(frame: Window): string {
  try {
    const { href } = frame.location;
    return href.startsWith("about:") && frame.parent !== frame ? addressOf(frame.parent) : href;
  } catch {
    return fallbackBase();
  }
}

/** https://html.spec.whatwg.org/#fallback-base-url, which even a sandboxed frame's `<base>` gives away. */
function fallbackBase(): string {
  const base = document.createElementNS("http://www.w3.org/1999/xhtml", "base") as HTMLBaseElement;
  base.href = "";
  return base.href;
}

/** No link depends on the fragment, and some pages change it on every scroll. */
export const withoutFragment = (url: string) => url.split("#", 1)[0] ?? "";

/** For a notice: without its query, which names nothing better and may hold a secret. */
export const briefly = (url: string) => url.replace(/[?#].*/s, "").slice(0, 300);

/** False for plain text, JSON, a PDF or a feed, whose URLs are in no attribute. A picture or a sound has none. */
export const isMarkup = () => /html|^(?:image|audio|video)\//.test(document.contentType);

/** What the links of this document are read against. */
export function contextOfDocument() {
  const policies = document.querySelectorAll('head > meta[http-equiv="content-security-policy" i]');
  return {
    address: withoutFragment(addressOf(window)),
    base: withoutFragment(document.baseURI),
    encoding: document.characterSet,
    parentBase: location.protocol === "about:" ? withoutFragment(fallbackBase()) : undefined,
    // Firefox has no ancestorOrigins before version 148. The page that framed this one is its referrer.
    framedSecurely:
      window !== top &&
      Array.from(location.ancestorOrigins ?? [document.referrer]).some((url) => url.startsWith("https:")),
    upgrades: [...policies].some((meta) => upgradesRequests(meta.getAttribute("content") ?? "")),
  } satisfies DocumentContext;
}
