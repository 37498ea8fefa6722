// A line of code that tries a link in each language. None of them connects to anything.
import type { ParserId } from "../../parsers/catalog.ts";

type Escape = (character: string) => string;

const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
const bytesOf = (character: string) => [...new TextEncoder().encode(character)];

const octal: Escape = (character) =>
  bytesOf(character)
    .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`)
    .join("");
const units: Escape = (character) => character.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const braced: Escape = (character) => `\\u{${hex(character.codePointAt(0) ?? 0, 1)}}`;
const wide: Escape = (character) => `\\U${hex(character.codePointAt(0) ?? 0, 8)}`;
/** Java reads \u000a as a line end even inside a string. */
const javaEscape: Escape = (character) => (character < "\x80" ? octal(character) : units(character));

/** A string in double quotes. `active` finds what else means something inside one, such as "$" in PHP. */
function literal(text: string, escaped: Escape, active = /(?!)/g): string {
  const plain = text.replace(/["\\]/g, "\\$&").replace(active, "\\$&").replaceAll("\t", "\\t").replaceAll("\n", "\\n");
  return `"${plain.replace(/\p{Surrogate}/gu, "\ufffd").replace(/[^ -~]/gu, escaped)}"`;
}

export function codeFor(parser: ParserId, link: string): string {
  switch (parser) {
    case "curl":
    case "curl-8.14":
      return `char *host = 0; CURLU *u = curl_url(); curl_url_set(u, CURLUPART_URL, ${literal(link, octal, /(?<=\?)\?/g)}, CURLU_GUESS_SCHEME | CURLU_NON_SUPPORT_SCHEME); curl_url_get(u, CURLUPART_HOST, &host, 0);`;
    case "python":
      return `from urllib.parse import urlsplit; print(urlsplit(${literal(link, wide)}).hostname)`;
    case "php":
      return `var_dump(parse_url(${literal(link, braced, /\$/g)}, PHP_URL_HOST));`;
    case "go":
      return `if u, err := url.Parse(${literal(link, wide)}); err == nil { fmt.Println(u.Hostname()) }`;
    case "java-uri":
    case "java-url":
      return `System.out.println(new java.net.${parser.slice(-3).toUpperCase()}(${literal(link, javaEscape)}).getHost());`;
    case "ruby":
    case "ruby-3.4":
      return `require "uri"; p URI.parse(${literal(link, braced, /#(?=[{$@])/g)}).host`;
    case "node":
    case "node-26":
      return `console.log(require("node:url").parse(${literal(link, braced)}).hostname)`;
  }
}
