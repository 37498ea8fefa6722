// The texts that DevTools already has. Nothing here makes a request.
import { type HarEntry, mediaTypeOf, requestedUrl, valueIn } from "@core/links";
import type { Place } from "@core/page";
import { IS_FIREFOX } from "../names.ts";

interface Holder {
  getContent(callback: (content: string | null, encoding: string) => void): unknown;
}

type Resource = chrome.devtools.inspectedWindow.Resource & { readonly type?: string };

const MOST_ENTRIES = 2000;
/** In milliseconds: how long one list of resources serves, and how long DevTools may take to answer. */
const FRESH_FOR = 1000;
const PATIENCE = 3000;

/** The latest response for each page, script and sheet. */
const entries = new Map<string, Holder>();
let listed: { readonly time: number; readonly resources: Promise<Resource[]> } | undefined;

export function keepEntry(entry: HarEntry & Holder): void {
  const url = requestedUrl(entry.request.url);
  const type = mediaTypeOf(valueIn(entry.response?.headers, "content-type")) ?? "";
  if (
    url === null ||
    !/html|css|script|stylesheet/.test(type + entry._resourceType) ||
    /^(?:fetch|xhr)$/.test(entry._resourceType ?? "")
  )
    return;
  if (valueIn(entry.request.headers, "sec-fetch-dest") === "empty") return;
  entries.delete(url);
  entries.set(url, entry);
  if (entries.size > MOST_ENTRIES) entries.delete(entries.keys().next().value ?? "");
}

/** Firefox has no such list. */
export function resources(): Promise<Resource[]> {
  return new Promise((resolve) => (IS_FIREFOX ? resolve([]) : chrome.devtools.inspectedWindow.getResources(resolve)));
}

function contentOf(holder: Holder | undefined): Promise<string | null> {
  if (holder === undefined) return Promise.resolve(null);
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE, null);
    holder.getContent((content, encoding) => {
      // Firefox hands over the text and the media type as one array.
      const [text] = [content].flat();
      resolve(text && encoding !== "base64" ? text : null);
    });
  });
}

const isOriginal = ({ type = "" }: Resource) => type.startsWith("sm-");

export async function keptText(url: string): Promise<string | null> {
  const logged = await contentOf(entries.get(url));
  if (logged !== null) return logged;
  if (listed === undefined || Date.now() - listed.time > FRESH_FOR)
    listed = { time: Date.now(), resources: resources() };
  return contentOf((await listed.resources).find((resource) => resource.url === url && !isOriginal(resource)));
}

/** The address under which Chrome's Sources panel has a place's file as it was written, if it has it. */
export async function addressInSources({ file }: Place): Promise<string | undefined> {
  const all = await resources();
  if (/^[a-z][\w+.-]+:/i.test(file)) return all.find(({ url }) => url === file)?.url;
  // A dev server gives the path on the disk, or the one from the project's root.
  const pathOf = (url: string) => decodeURI(url.replace(/^\w+:\/\/[^/]*(?:\/@fs)?|\?.*/g, ""));
  const fits = all.filter(
    (resource) => isOriginal(resource) && `/${file}`.endsWith(pathOf(resource.url)) && pathOf(resource.url).length > 1,
  );
  // What a dev server makes of Markdown has other lines than the file.
  return file.endsWith(".md") ? undefined : fits.sort((a, b) => pathOf(b.url).length - pathOf(a.url).length)[0]?.url;
}
