// The links of a short text that someone was sent: a text message, a chat line, a sender or a command.
import { hostNamed, likelyHostNamed } from "../host/names/in-text.ts";
import type { Span } from "../span.ts";
import type { Candidate } from "./attribute-values.ts";
import { linksInRunningText } from "./formats/running-text.ts";
import type { Link } from "./link.ts";
import { isFull } from "./source.ts";

type Found = Link & Candidate;

/** Markdown's, a forum's, Slack's, and the one in which a mail's plain text gives a link. */
const LABELLED = [
  /\[(?<text>[^[\]\n]{1,300})\]\(<?(?<url>[a-z]+:(?:[^\s()<>]|\([^\s()]{0,200}\)){1,4000})/dgi,
  /\[url="?(?<url>[a-z]+:[^\s"[\]]{1,4000})"?\](?<text>[^[\]\n]{1,300})\[\/url\]/dgi,
  /<(?<url>[a-z]+:[^\s<>|]{1,4000})\|(?<text>[^<>\n]{1,300})>/dgi,
  /(?<=^|\s)(?<text>[^\s<>]{1,300})[ \t]?<(?<url>https?:\/\/[^\s<>|]{1,4000})>/dgi,
];
const SENDER =
  /(?<=^|[\n:,;])[ \t]{0,9}(?<text>"[^"\n]{0,200}"|[^\n<>:,;"]{0,200})[ \t]{0,9}<(?<url>[^\s<>@:]{1,100}@[^\s<>@]{1,253})>/dg;
/** After a colon it may be a password and its host. */
const ADDRESS =
  /(?<![\p{L}\d._%+/=@-]|(?<!mail|to|from|contact):)(?<url>[\p{L}\d._%+-]{1,100}@[\p{L}\p{M}\d-]{1,63}(?:\.[\p{L}\p{M}\d-]{1,63}){0,7}\.\p{L}[\p{L}\p{M}\d-]{1,62})(?![\p{L}\d:/@-])/dgiu;
/** Of any scheme. Running text knows only those of the web. */
const QUOTED = /^\s*[("'`<[{“‘„«「]+\s*(?<url>[a-z][a-z\d+.-]*:[^\s]*?)\s*[)"'`>\]}”’“»」]+[.,]?\s*$/dgi;
/** What git clones from. */
const SSH_TARGET = /(?<=^|\s)(?<url>git@[^\s:@/]{1,253}:[^\s]{1,400})/dg;
/** Any other scheme, too few or the wrong slashes, and a host after slashes alone. */
const UNUSUAL =
  /(?<![\p{L}\d+./\\:-])(?<url>(?:[a-z][a-z\d+.-]{0,30}:\/\/|https?:[/\\]|javascript:|data:\w+\/|(?:\/\/|\\\\)(?=[\p{L}\d-]{1,63}\.\p{L}))(?:[^\s<>"'`()]|\([^\s()]{0,200}\)){1,4000}(?<![.,;\]]))/dgiu;
/** The ways to defang a dot that running text does not know, and a word that may have them. */
const SPELLED_DOT = / ?[[({]dot[\])}] ?|\{\.\}| \[\.\] /gi;
const WORD = new RegExp(`(?<url>[\\p{L}\\d](?:${SPELLED_DOT.source}|[^\\s<>"]){1,2000}(?<![.,;:!?)]))`, "dgiu");
/** A link at the end of a line, and the starts of the next lines for as long as they look like parts of one. */
const OVER_LINES =
  /https?:\/\/[^\s<>"'`]{0,2000}(?:\r?\n[> ]{0,9}(?!https?:|www\.)[^\s<>]{0,200}?[./%=&@]\w[^\s<>]{0,200}){1,20}/gi;
const BARE_NAME =
  /(?<![\p{L}\p{M}\p{Cf}\d@./-])(?!-)(?<url>(?:[\p{L}\p{M}\p{Cf}\d-]{1,63}(?:\.|。(?=[a-z]))){1,8}(?:[\p{Ll}\p{M}\d-]{1,63}|(?<!\p{Ll}.)[A-Z]{2,63}|C[Oo][Mm])(?:\/[\w/?=&%#~-]{0,400})?)(?![\p{L}\d@/(-])/dgu;

const PLAIN = { element: "text", attribute: "", role: "navigation" } as const;
const plain = (url: string, text = ""): Link => ({ ...PLAIN, url, text });
const sender = (address: string, text: string): Link => ({ ...plain(`mailto:${address}`, text), element: "sender" });

/** A mail program may have wrapped a long link. Its halves are listed too, since that cannot be known. */
function rejoined(message: string): Found[] {
  return [...message.matchAll(OVER_LINES)].flatMap(({ 0: lines, index: offset }) => {
    const [first = "", ...rest] = lines.split(/\r?\n[> ]*/);
    const host = /\/\/([^/?#:]*)$/.exec(first)?.[1];
    const isCut =
      host === undefined ? first.includes("?") || first.length > 60 : !hostNamed(host) || /^[.@]/.test(rest[0] ?? "");
    return isCut ? { ...plain(first + rest.join("")), offset } : [];
  });
}

/** Many a file name or slip of the pen ends in a real suffix, so such a name needs a further sign: more so beside other links. */
function bareLink(address: string, isAlone: boolean): Link | null {
  const [written = "", path] = address.split("/");
  const name = written.replace(/\p{Cf}/gu, "").replaceAll("。", ".");
  const hasSign = path !== undefined || /\P{ASCII}|[\d-].*\.\w{3,}$/u.test(name) || (isAlone && name.includes("-"));
  return (hasSign ? hostNamed(name) : likelyHostNamed(name)) && (path !== undefined || /\p{L}/u.test(name))
    ? plain(`https://${address}`)
    : null;
}

export function linksInMessage(message: string): Found[] {
  const links: Found[] = [];
  let rest = message;
  /** What is taken is blanked out, so that no part of it is taken for a link of its own. */
  const blank = (spans: readonly Span[]) => {
    let blanked = "";
    for (const { start, end } of spans) blanked += rest.slice(blanked.length, start) + " ".repeat(end - start);
    rest = blanked + rest.slice(blanked.length);
  };
  const take = (pattern: RegExp, linkOf: (url: string, text: string) => Link | null) => {
    const spans: Span[] = [];
    for (const { 0: whole, groups: { url = "", text = "" } = {}, indices, index } of rest.matchAll(pattern)) {
      if (isFull(links)) break;
      const link = linkOf(url, text.trim().replace(/^"(.*)"$/, "$1"));
      if (link === null) continue;
      const offset = indices?.groups?.url?.[0] ?? index;
      links.push({ ...link, offset });
      // What stands before an address may be a sentence with links in it, and no name.
      spans.push({ start: pattern === SENDER && /\s/.test(link.text) ? offset : index, end: index + whole.length });
    }
    blank(spans);
  };
  for (const pattern of LABELLED) take(pattern, plain);
  take(SENDER, sender);
  take(SSH_TARGET, (target) => plain(`ssh://${target.replace(":", "/")}`));
  if (rest.search(SPELLED_DOT) >= 0)
    take(WORD, (word) => (word.search(SPELLED_DOT) < 0 ? null : plain(word.replace(SPELLED_DOT, "[.]"))));
  // In a query too, a link after a comma is the next one of a row, unless a parameter holds them.
  const running = linksInRunningText(rest.replace(/[.,;|(\u200b](?=https?:\/\/)(?<!=https?:\S{0,500})/g, " "));
  for (const link of [...running, ...rejoined(rest)]) links.push(link);
  // Running text gives a name the scheme that it lacks.
  blank(
    running.map(({ url, offset: start }) => ({
      start,
      end: start + url.length - (rest.startsWith(url, start) ? 0 : "https://".length),
    })),
  );
  if (links.length === 0) take(QUOTED, plain);
  take(UNUSUAL, (url) => {
    const [scheme, host = ""] = url.split(/[/\\]+/);
    // Two slashes also start a comment in code.
    return scheme ? plain(url) : hostNamed(host) ? plain(`https:${url}`) : null;
  });
  take(ADDRESS, sender);
  const isAlone = links.length === 0;
  take(BARE_NAME, (address) => bareLink(address, isAlone));
  return links.sort((a, b) => a.offset - b.offset);
}
