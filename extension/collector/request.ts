// The only place where Hrefscope makes a request. It runs in the inspected tab, after the user has pressed a button or chosen a link.
import { CHECK_MARK } from "@core/checking";

/** In milliseconds. A dev server may first have to compile a page. */
const TIME_LIMIT = 20_000;

/** A GET without cookies or a referrer. Within the page's origin it follows no redirect; elsewhere a browser insists. */
export function request(url: string, accept: string, signal: AbortSignal): Promise<Response> {
  const isOwn = new URL(url).origin === location.origin;
  globalThis.hrefscopeRequested ??= new Set();
  globalThis.hrefscopeRequested.add(url);
  return fetch(url, {
    mode: isOwn ? "same-origin" : "no-cors",
    redirect: isOwn ? "manual" : "follow",
    credentials: "omit",
    referrerPolicy: "no-referrer",
    cache: "no-store",
    headers: { accept: `${accept},${CHECK_MARK};q=0.1` },
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIME_LIMIT)]),
  });
}

/** The text of a body up to so many bytes, and whether that is all of it. The rest is not downloaded. */
export async function textOf(response: Response, most: number): Promise<{ text: string; whole: boolean }> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let size = 0; size <= most; ) {
    const { value } = (await reader?.read()) ?? {};
    if (value === undefined) return { text, whole: true };
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader?.cancel();
  return { text, whole: false };
}
