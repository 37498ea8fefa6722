// A base is part of every relative link's result, so a long one would multiply the cost of a whole page.
import { BoundedCache } from "../bounded-cache.ts";
import { type Base, baseOf } from "../inspect/base.ts";
import { STAND_IN_BASE } from "../inspect/placement.ts";
import type { Components } from "../inspect/report.ts";
import { LIMITS } from "../limits.ts";
import { recompose, split } from "../rfc3986/parts.ts";
import { serialize } from "../whatwg/record.ts";

interface PageBase {
  readonly base: Base | null;
  /** The first component that was left out, with all that follow it. No link inherits a fragment. */
  readonly cutFrom: "authority" | "path" | "query" | null;
}

function shorten(text: string): PageBase {
  const url = baseOf(text)?.url;
  if (!url) return { base: null, cutFrom: "authority" };
  const whole = { ...split(serialize(url)), fragment: null };
  const root = { ...whole, path: whole.path.startsWith("/") ? "/" : "", query: null };
  const candidates = [
    [null, whole],
    ["query", { ...whole, query: null }],
    ["path", root],
    ["authority", { ...root, userInfo: null }],
    ["authority", { ...root, userInfo: null, host: split(STAND_IN_BASE).host }],
  ] as const;
  for (const [cutFrom, parts] of candidates) {
    const short = recompose(parts);
    if (short.length <= LIMITS.pageBaseLength) return { base: baseOf(short), cutFrom };
  }
  return { base: null, cutFrom: "authority" };
}

const shortened = new BoundedCache<PageBase>(16);

/** The base that a page's links are read against: all of `text`, or as many of its components as the limit allows. */
export function pageBaseOf(text: string): PageBase {
  return text.length <= LIMITS.pageBaseLength ? { base: baseOf(text), cutFrom: null } : shortened.get(text, shorten);
}

/** True if a link, as WHATWG read it, would have inherited something that was left out of its base. */
export function missesBase({ base, cutFrom }: PageBase, { scheme, host, path, query }: Components): boolean {
  if (cutFrom === null) return false;
  if (base === null) return scheme.raw === null;
  if (host.raw !== null || scheme.normalized !== base.url?.scheme) return false;
  if (cutFrom === "query") return !path.raw && query.raw === null;
  return cutFrom === "authority" || !/^[/\\]/.test(path.raw ?? "");
}
