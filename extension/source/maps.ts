// From a place in what the browser ran to the place that was written.
import type { Call } from "@core/links";
import type { Place } from "@core/page";
import { FlattenMap, isIgnored, originalPositionFor, sourceContentFor, type TraceMap } from "@jridgewell/trace-mapping";
import { nextMapUrl } from "./frameworks/next.ts";

/** Where the texts of a page come from. */
export interface Texts {
  readonly origin: string;
  /** What the browser has of a file, without a request; null if it has nothing. */
  kept(url: string): Promise<string | null>;
  /** Requests a file of the page's own origin. Absent unless the user has chosen the link. */
  readonly request?: ((url: string) => Promise<string | null>) | undefined;
}

/** "unread" if only a request could tell, and "missing" for a map that is named and cannot be had. */
type MapState = TraceMap | "none" | "unread" | "missing";

const MAP_COMMENT = /^[#@] sourceMappingURL=([^\s*]+)/;
const LIBRARY =
  /(?:^|[/\\_])node_modules[/\\_]|(?:^|\/)(?:bower_components|vendor|@vite|@react-refresh|\.vite|\.svelte-kit|cache\/deps)\b|\[turbopack\]|\/webpack\/|\.min\.js\b|\/(?:jquery|axios|polyfills?|zone)[\w.-]*\.js\b|^(?:chrome|moz)-extension:/;

export const isLibrary = (file: string) => LIBRARY.test(file);

/** By the text of the script or sheet, so that an edit under the same address gets a new one. The latest are kept. */
const maps = new Map<string, { text: string; map: TraceMap }>();
const MOST_KEPT = 20;

function decodeDataUrl(url: string): string {
  const body = url.slice(url.indexOf(",") + 1);
  if (!/^[^,]*;base64,/.test(url)) return decodeURIComponent(body);
  return new TextDecoder().decode(Uint8Array.from(atob(body), (character) => character.charCodeAt(0)));
}

async function mapFor(url: string, texts: Texts, given?: string): Promise<MapState> {
  const { origin, request } = texts;
  const isOwn = (address: string) => address.startsWith(`${origin}/`);
  const special = nextMapUrl(url, origin);
  const text = given ?? (special ? "" : ((await texts.kept(url)) ?? (isOwn(url) ? await request?.(url) : null)));
  if (text === undefined) return "unread";
  const known = maps.get(url);
  if (known?.text === text && !special) return known.map;
  const named = special ?? MAP_COMMENT.exec(text?.slice(text.lastIndexOf(" sourceMappingURL=") - 1) ?? "")?.[1];
  if (text === null || named === undefined) return text === null ? "missing" : "none";
  try {
    const isInline = named.startsWith("data:");
    const address = isInline ? url : new URL(named, url).href;
    if (!isInline && !isOwn(address)) return "missing";
    if (!isInline && !request) return known?.text === text ? known.map : "unread";
    const json = isInline ? decodeDataUrl(named) : await request?.(address);
    const map = new FlattenMap(json?.replace(/^\)\]\}'.*/, "") ?? "", address);
    maps.delete(url);
    maps.set(url, { text, map });
    for (const oldest of [...maps.keys()].slice(0, -MOST_KEPT)) maps.delete(oldest);
    return map;
  } catch {
    return "missing";
  }
}

export interface Mapped {
  /** As the browser has it, unless `state` is "mapped". */
  readonly place: Place;
  readonly state: "mapped" | "none" | "unread" | "missing";
  readonly isLibrary: boolean;
}

export async function mapCall({ url, line, column }: Call, texts: Texts): Promise<Mapped> {
  const place = { file: url, line, column };
  const map = await mapFor(url, texts);
  if (typeof map === "string") return { place, state: map, isLibrary: isLibrary(url) };
  const { source, line: row, column: offset } = originalPositionFor(map, { line, column: column - 1 });
  // Code that a bundler added has no source.
  if (source === null) return { place, state: "missing", isLibrary: true };
  const original = { file: source, line: row, column: offset + 1 };
  return { place: original, state: "mapped", isLibrary: isLibrary(source) || isIgnored(map, source) };
}

/** How many lines of a rule may stand before its declaration. */
const LONGEST_RULE = 100;

/** A sheet's map may mark only where each rule starts, so the file's name is looked for from there. */
export async function mapDeclaration(
  { url, line, column }: Call,
  css: string,
  link: string,
  texts: Texts,
): Promise<Omit<Mapped, "isLibrary">> {
  const place = { file: url, line, column };
  const map = await mapFor(url, texts, css);
  if (typeof map === "string") return { place, state: map };
  for (let back = 0; back < Math.min(line, LONGEST_RULE); back++) {
    const rule = originalPositionFor(map, { line: line - back, column: back === 0 ? column - 1 : css.length });
    if (rule.source === null) continue;
    // A build may add a hash to the name.
    const name = /([^/.?#]*)[^/]*$/.exec(link.split(/[?#]/, 1)[0] ?? "")?.[1] ?? "";
    const lines = sourceContentFor(map, rule.source)
      ?.split(/\r\n?|\n/)
      .slice(rule.line - 1, rule.line + LONGEST_RULE);
    const below = lines?.findIndex((text) => text.includes(name) && /url\(|@import|image-set/i.test(text)) ?? -1;
    return { place: { file: rule.source, line: rule.line + Math.max(0, below) }, state: "mapped" };
  }
  return { place, state: "missing" };
}
