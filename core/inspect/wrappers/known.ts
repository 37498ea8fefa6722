// Services that put one link inside another, and how each writes it. Model-written.
import { utf8fromStringLoose, utf8toStringLoose } from "@exodus/bytes/utf8.js";
import { BoundedCache } from "../../bounded-cache.ts";
import { percentDecode } from "../../text/percent.ts";
import { decodeBody } from "../../toolkit/data/bytes.ts";
import type { Unwrapped } from "./unwrap.ts";

interface Wrapper {
  readonly name: string;
  readonly relation: "redirect" | "copy";
  readonly host: RegExp;
  /** Matches the path and what follows it. Its group is the inner link, as the service writes it. */
  readonly pattern: RegExp;
  readonly decode: (written: string, rest: string) => string | null;
}

/** Null unless the text is base64, of either alphabet, for a web address, which may be percent-encoded. */
export function fromBase64Url(written: string): string | null {
  const text = written.startsWith("aHR0c") ? decodeBase64(written) : null;
  const url = text !== null && /^https?%3A/i.test(text) ? percentDecode(text) : text;
  return url !== null && /^https?:/.test(url) ? url : null;
}

function decodeBase64(written: string): string | null {
  const body = written.replaceAll("-", "+").replaceAll("_", "/");
  const bytes = decodeBody({ mediaType: "", base64: true, body });
  return bytes && utf8toStringLoose(bytes);
}

const RUN_LENGTHS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Version 3 puts "*" for a character and "**A" for a run of two bytes or more, and lists them after "__;". */
function fromProofpoint3(written: string, rest: string): string {
  const listed = /^__;([\w-]*)/.exec(rest)?.[1] ?? "";
  const characters = [...(decodeBase64(listed) ?? "")].reverse();
  const take = (bytes: number) => {
    let taken = "";
    for (let size = 0; size < bytes && characters.length > 0; ) {
      const character = characters.pop() ?? "";
      taken += character;
      size += utf8fromStringLoose(character).length;
    }
    return taken || "*";
  };
  return written.replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => take(run ? RUN_LENGTHS.indexOf(run) + 2 : 1));
}

const asWritten = (written: string) => written;
const withScheme = (written: string, scheme = "https") =>
  /^https?:/i.test(written) ? written : `${scheme}://${written}`;
/** An AMP path has "s/" for https. */
const fromAmp = (written: string) => (written.startsWith("s/") ? `https://${written.slice(2)}` : `http://${written}`);

const inQuery = (path: string, keys: string) =>
  new RegExp(`^${path}\\?(?:[^#]*?&)??(?:amp;)?(?:${keys})=([^&#]+)`, "d");
const inPath = (source: string) => new RegExp(`^${source}`, "d");
const under = (domains: string) => new RegExp(`(?:^|\\.)(?:${domains.replaceAll(".", "\\.").replaceAll(" ", "|")})$`);

function redirect(name: string, host: RegExp, pattern: RegExp, decode: Wrapper["decode"] = percentDecode): Wrapper {
  return { name, relation: "redirect", host, pattern, decode };
}

function copy(
  name: string,
  host: RegExp,
  pattern: RegExp,
  decode: Wrapper["decode"] = (written) => withScheme(written),
): Wrapper {
  return { name, relation: "copy", host, pattern, decode };
}

const GOOGLE = /(?:^|\.)google\.(?:com|cat|(?:com?\.)?[a-z]{2})$/;
const POSTMARK = under("pstmrk.it");
const PROOFPOINT = under("urldefense.proofpoint.com urldefense.com urldefense.us");

const WRAPPERS: readonly Wrapper[] = [
  redirect("Google", GOOGLE, inQuery("/url", "(?:q|url)(?==\\w+(?::|%3[Aa]))")),
  redirect("Google AMP", GOOGLE, inPath("/amp/([^#]+)"), fromAmp),
  redirect("Google Ads", under("googleadservices.com doubleclick.net"), inQuery("/[^?]*", "adurl")),
  redirect("YouTube", under("youtube.com"), inQuery("/redirect", "q"), (written) => withScheme(percentDecode(written))),
  redirect("Bing", under("bing.com"), inQuery("/ck/a", "u"), (written) => fromBase64Url(written.slice("a1".length))),
  redirect("DuckDuckGo", under("duckduckgo.com"), inQuery("/l/", "uddg")),
  redirect("Yahoo", under("r.search.yahoo.com"), inPath("[^?]*?/RU=([^/]+)")),
  redirect("Facebook", under("facebook.com messenger.com"), inQuery("/(?:l\\.php|flx/warn/)", "u")),
  redirect("Instagram", under("l.instagram.com l.threads.net l.threads.com"), inQuery("/", "u")),
  redirect("LinkedIn", under("linkedin.com"), inQuery("/(?:redir/redirect|safety/go)/?", "url")),
  redirect("Reddit", under("out.reddit.com"), inQuery("/[^?]*", "url")),
  redirect("Tumblr", under("t.umblr.com"), inQuery("/redirect", "z")),
  redirect("href.li", under("href.li"), inPath("/\\?(.+)"), asWritten),
  redirect("Medium", under("medium.com"), inQuery("/r/?", "url")),
  redirect("VK", under("vk.com vk.ru"), inQuery("/away(?:\\.php)?", "to")),
  redirect("Steam", under("steamcommunity.com"), inQuery("/linkfilter/", "url|u")),
  redirect("Slack", under("slack-redir.net"), inQuery("/link", "url")),
  redirect("TikTok", under("tiktok.com"), inQuery("/link/v2", "target")),
  redirect("Bluesky", under("go.bsky.app"), inQuery("/redirect", "u")),
  redirect("Zhihu", under("link.zhihu.com"), inQuery("/", "target")),
  redirect("Skimlinks", under("go.skimresources.com go.redirectingat.com"), inQuery("/", "url")),
  redirect("VigLink", under("redirect.viglink.com"), inQuery("/", "u|out")),
  redirect(
    "Safe Links",
    under("safelinks.protection.outlook.com safelinks.protection.office365.us teams.cdn.office.net"),
    inQuery("/[^?]*", "url"),
  ),
  redirect("Proofpoint", PROOFPOINT, inQuery("/v1/url", "u")),
  redirect("Proofpoint", PROOFPOINT, inQuery("/v2/url", "u"), (written) =>
    percentDecode(written.replaceAll("-", "%").replaceAll("_", "/")),
  ),
  redirect("Proofpoint", PROOFPOINT, inPath("/v3/__(.+?)(?=__;|__$)"), fromProofpoint3),
  redirect("Barracuda", under("linkprotect.cudasvc.com"), inQuery("/url", "a")),
  redirect("Cisco", under("secure-web.cisco.com"), inPath("/[^/]+/(http[^?#]+)")),
  redirect("Trend Micro", under("trendmicro.com"), inQuery("/wis/clicktime/v1/query", "url")),
  redirect(
    "Check Point",
    under("protect.checkpoint.com url.avanan.click"),
    inPath("/v2/(?:r\\d+/)?___(http.+?)___"),
    asWritten,
  ),
  redirect("Amazon SES", under("awstrack.me"), inPath("/L0/([^/]+)")),
  // The first segment has an "s" for https.
  redirect("Postmark", POSTMARK, inPath("/\\d[a-z]?s[a-z]?/([^/]+)"), (written) => withScheme(percentDecode(written))),
  redirect("Postmark", POSTMARK, inPath("/\\d[a-z]{0,2}/([^/]+)"), (written) =>
    withScheme(percentDecode(written), "http"),
  ),
  redirect("Mailjet", under("mjt.lu"), inPath("/lnk/[^?#]*?/(aHR0c[^/?#]+)"), fromBase64Url),
  redirect("Kit", /\.(?:convert)?kit-mail\d?\.com$/, inPath("/[^?#]*?/(aHR0c[^/?#]+)"), fromBase64Url),
  copy("the Wayback Machine", under("web.archive.org"), inPath("/web/(?:[\\d*]+(?:[a-z]{2}_)?/)?([^/]*[.:].*)")),
  copy("archive.today", /^archive\.(?:today|is|ph|li|md|vn|fo)$/, inPath("/(?:[\\w.-]+/){0,2}?(https?:.+)")),
  copy("the AMP cache", under("cdn.ampproject.org"), inPath("/[cvi]/([^#]+)"), fromAmp),
  copy("Google Translate", /^translate\.google\.(?:com|(?:com?\.)?[a-z]{2})$/, inQuery("/[^?]*", "u"), percentDecode),
];

const byHost = new BoundedCache<readonly Wrapper[]>(4096);
const wrappersAt = (host: string) => WRAPPERS.filter((wrapper) => wrapper.host.test(host));

/** The link that a known service carries. `start` is where the outer link's path starts. */
export function knownWrapping(host: string, input: string, start: number): Unwrapped | null {
  for (const { name, relation, pattern, decode } of byHost.get(host, wrappersAt)) {
    // A service such as Safe Links is also written without the "/" before its query.
    const slash = input[start] === "?" ? "/" : "";
    const rest = slash + input.slice(start);
    const [from, to] = pattern.exec(rest)?.indices?.[1] ?? [];
    const url = from === undefined ? null : decode(rest.slice(from, to), rest.slice(to));
    if (from === undefined || to === undefined || !url) continue;
    // Servers that merge slashes leave one after the scheme, and the services put it back.
    const offset = start - slash.length;
    return {
      url: url.replace(/^(https?:)\/(?!\/)/i, "$1//"),
      relation,
      wrapper: name,
      start: offset + from,
      end: offset + to,
    };
  }
  return null;
}
