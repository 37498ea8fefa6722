// Absolute links in markup that no HTML parser reads: on a component, inside an expression, or in a comment for Outlook.
import type { Content, PlacedLink } from "../source.ts";

const LITERAL = /\b(href|src|action|to)=(?:\\?["'`{]){1,3}(?:\{?%[^%]{0,200}%\})?(https?:\/\/[^\s"'`<>\\]+)/dgi;

/** The link up to its first expression, if that leaves a whole host to judge; the link itself if it has none. */
export function literalPart(link: PlacedLink, expression: RegExp): PlacedLink[] {
  const start = link.url.search(expression);
  const text = link.text.search(expression) < 0 ? link.text : "";
  if (start < 0) return [{ ...link, text }];
  const origin = /^(?:https?:)?\/\/[^/?#]+[/?#]/i.exec(link.url.slice(0, start))?.[0];
  return origin ? [{ ...link, url: origin, text }] : [];
}

/** Those of `text` that do not stand where one of `known` does. */
export function literalLinks(text: string, locate: Content["locate"], known: readonly PlacedLink[]): PlacedLink[] {
  const taken = new Set(known.map(({ line, column }) => `${line}:${column}`));
  return [...text.matchAll(LITERAL)].flatMap(({ 1: attribute = "", 2: url = "", indices }) => {
    const place = locate(indices?.[2]?.[0] ?? 0);
    const role = attribute.toLowerCase() === "src" ? "resource" : "navigation";
    const link = {
      url: url.replaceAll("&amp;", "&").replace(/\{%.*/, ""),
      element: "component",
      attribute,
      role,
      text: "",
      ...place,
    } as const;
    return taken.has(`${place.line}:${place.column}`) ? [] : literalPart(link, /\$?\{|\$\w/);
  });
}

/** The text with spaces for each match, so that offsets and lines still hold. */
export function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => match.replace(/[^\r\n]/g, " "));
}
