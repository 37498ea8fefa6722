// Absolute links in markup that no HTML parser reads: on a component, inside an expression, or in a comment of an e-mail.
import { type Content, isFull, type PlacedLink } from "../source.ts";

const LITERAL =
  /\b(href|src|action|to|background|(?:\w{0,20}url|link)(?==["'{]))=(?:\\?["'`{]){0,3}(?:\{?%[^%]{0,200}%\})?(https?:\/\/[^\s"'`<>\\]+)/dgi;

/** The link up to its first expression, if that leaves a whole host to judge; the link itself if it has none. */
export function literalPart(link: PlacedLink, expression: RegExp): PlacedLink[] {
  const start = link.url.search(expression);
  const text = link.text.search(expression) < 0 ? link.text : "";
  if (start < 0) return [{ ...link, text }];
  const origin = /^(?:https?:)?\/\/[^/?#]+[/?#]/i.exec(link.url.slice(0, start))?.[0];
  return origin ? [{ ...link, url: origin, text }] : [];
}

/** Those of `text` that do not stand where one of `known` does. `pattern` captures the attribute and the link. */
export function literalLinks(
  text: string,
  locate: Content["locate"],
  known: readonly PlacedLink[],
  pattern = LITERAL,
): PlacedLink[] {
  const taken = new Set(known.map(({ line, column }) => `${line}:${column}`));
  const links: PlacedLink[] = [];
  for (const { 1: attribute = "", 2: written = "", indices } of text.matchAll(pattern)) {
    if (isFull(links)) break;
    const place = locate(indices?.[2]?.[0] ?? 0);
    const role = attribute.toLowerCase() === "src" ? "resource" : "navigation";
    const url = written.replaceAll("&amp;", "&").replace(/\{%.*/, "");
    if (!taken.has(`${place.line}:${place.column}`))
      links.push(...literalPart({ url, element: "component", attribute, role, text: "", ...place }, /\$?\{|\$\w/));
  }
  return links;
}

/** The text with spaces for each comment, so that offsets and lines still hold. One that is never closed stays. */
export function blanked(text: string, comments: RegExp): string {
  return text.replace(comments, (match) =>
    /(?:\*\/\}|#\}|-->)$/.test(match.slice(-3)) ? match.replace(/[^\r\n]/g, " ") : match,
  );
}
