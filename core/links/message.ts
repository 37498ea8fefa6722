// The links of a short text that someone was sent: a text message, a chat line, a sender or a command.
import { hostNamed, likelyHostNamed } from "../host/names/in-text.ts";
import type { Candidate } from "./attribute-values.ts";
import { linksInRunningText } from "./formats/running-text.ts";
import type { Link } from "./link.ts";

type Found = Link & Candidate;

/** Markdown's, a forum's, Slack's, and the one in which a mail's plain text gives a link. */
const LABELLED = [
  /\[(?<text>[^[\]\n]{1,300})\]\(<?(?<url>[a-z]+:(?:[^\s()<>]|\([^\s()]{0,200}\)){1,4000})/dgi,
  /\[url="?(?<url>[a-z]+:[^\s"[\]]{1,4000})"?\](?<text>[^[\]\n]{1,300})\[\/url\]/dgi,
  /<(?<url>[a-z]+:[^\s<>|]{1,4000})\|(?<text>[^<>\n]{1,300})>/dgi,
  /(?<=^|\s)(?<text>[^\s<>]{1,300})\s?<(?<url>https?:\/\/[^\s<>|]{1,4000})>/dgi,
];
const SENDER =
  /(?<=^|[\n:,;])[ \t]{0,9}(?<text>"[^"\n]{0,200}"|[^\n<>:,;"]{0,200})[ \t]{0,9}<(?<url>[^\s<>@:]{1,100}@[^\s<>@]{1,253})>/dg;
const ADDRESS =
  /(?<![\p{L}\d._%+/:=@-])(?<url>[\p{L}\d._%+-]{1,100}@[\p{L}\p{M}\d-]{1,63}(?:\.[\p{L}\p{M}\d-]{1,63}){1,8})(?![\p{L}\d:/@-])/dgu;
/** Of any scheme. Running text knows only those of the web. */
const QUOTED = /^\s*[("'`<[{“‘„«「]+\s*(?<url>[a-z][a-z\d+.-]*:[^\s]*?)\s*[)"'`>\]}”’“»」]+[.,]?\s*$/dgi;
/** What git clones from. */
const SSH_TARGET = /(?<=^|\s)(?<url>git@[^\s:@/]{1,253}:[^\s]{1,400})/dg;
const BARE_NAME =
  /(?<![\p{L}\d@./-])(?<url>(?:[\p{Ll}\p{M}\d-]{1,63}(?:\.[\p{Ll}\p{M}\d-]{1,63}){1,8}|[A-Z\d-]{1,63}(?:\.[A-Z\d-]{1,63}){1,8})(?:\/[\w/?=&%#~-]{0,400})?)(?![\p{L}\d@/(-])/dgu;

const PLAIN = { element: "text", attribute: "", role: "navigation" } as const;

export function linksInMessage(message: string): Found[] {
  const links: Found[] = [];
  let rest = message;
  /** What a pattern takes is blanked out, so that a link's text is not taken for a link of its own. */
  const take = (pattern: RegExp, linkOf: (url: string, text: string) => Link | null) => {
    let blanked = "";
    for (const { 0: whole, groups: { url = "", text = "" } = {}, indices, index } of rest.matchAll(pattern)) {
      const link = linkOf(url, text.trim().replace(/^"(.*)"$/, "$1"));
      if (link === null) continue;
      links.push({ ...link, offset: indices?.groups?.url?.[0] ?? index });
      blanked += rest.slice(blanked.length, index) + " ".repeat(whole.length);
    }
    rest = blanked + rest.slice(blanked.length);
  };
  const sender = (address: string, text: string): Link => ({
    ...PLAIN,
    element: "sender",
    url: `mailto:${address}`,
    text,
  });
  for (const pattern of LABELLED) take(pattern, (url, text) => ({ ...PLAIN, url, text }));
  take(SENDER, sender);
  take(SSH_TARGET, (target) => ({ ...PLAIN, url: `ssh://${target.replace(":", "/")}`, text: "" }));
  const running = linksInRunningText(rest);
  for (const link of running) links.push(link);
  if (links.length === 0) take(QUOTED, (url) => ({ ...PLAIN, url, text: "" }));
  take(ADDRESS, (address) => (running.some(({ url }) => url.includes(address)) ? null : sender(address, "")));
  // A text message may give a bare name under any suffix. In a longer text that would more often be a slip of the pen.
  if (links.length === 0)
    take(BARE_NAME, (address) => {
      const [name = "", path] = address.split("/");
      const isLink = hostNamed(name) && (likelyHostNamed(name) || name.includes("-") || path !== undefined);
      return isLink ? { ...PLAIN, url: `https://${address}`, text: "" } : null;
    });
  return links.sort((a, b) => a.offset - b.offset);
}
