import type { Place } from "@core/page";

/** Astro's dev server writes each element's place into its start tag, and its toolbar then takes that out of the DOM. */
export function astroPlace(startTag: string): Place | undefined {
  const file = /\sdata-astro-source-file="([^"]{1,1000})"/.exec(startTag)?.[1];
  const line = /\sdata-astro-source-loc="(\d{1,7}):/.exec(startTag)?.[1];
  return file === undefined ? undefined : { file, line: Number(line) || undefined };
}

/** The files of a page's elements. What stands in the head has no record, but is likely in one of these. */
export function astroFiles(html: string): string[] {
  return [...new Set(Array.from(html.matchAll(/\sdata-astro-source-file="([^"]{1,1000})"/g), ([, file = ""]) => file))];
}
