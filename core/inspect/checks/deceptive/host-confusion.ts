import { hostNamed } from "../../../host/names/in-text.ts";
import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { excerpt } from "../../../text/visible.ts";
import { type Arrival, arrivalsOf, PLAIN_AUTHORITY, programsThat, validHost } from "../../differences/programs.ts";
import { hostIsMisread } from "../../misread.ts";
import { isForOtherPrograms } from "../../schemes.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import type { Cases, Check, Subject, Symptom } from "../check.ts";
import { hostSpan } from "../spans.ts";

const CONFUSION: Symptom[] = ["invalid-reverse-solidus", "special-scheme-missing-following-solidus", "rejection"];

/** A link to the web, or one that takes its scheme from its page. */
const FOR_WEB = /^[\0- ]*(?:(?:https?|wss?|ftp):|[/\\]{2})/i;

/** With its scheme written out, nobody takes such a link for a path, and its one host is plain to see. */
const EXTRA_SLASHES = /^https?:\/{3,}[a-z\d.-]+(?::\d+)?(?:[/?#]|$)/i;

/** What Node leaves of o'neil.example, b%C3%BCcher.example, api-{env}.example or user:pa\ss@ is no other site's name. */
function isStump({ host }: Arrival, input: string): boolean {
  const text = input.toLowerCase();
  const start = text.indexOf(`//${host}`);
  const cutAtSlip = start >= 0 && /^(?:['{< ]|:[^\d/]|%[89a-f]|%7b|%20)/.test(text.slice(start + 2 + host.length));
  return cutAtSlip && host !== "localhost" && hostNamed(host) === null;
}

/** Where the programs go, if that is worth asking. */
function arrivalsFor({ reading: { input, whatwg, limit }, hostDanger }: Subject): Arrival[] {
  if (hostDanger?.code !== "host-confusion") {
    const inheritsHost = whatwg.valid && whatwg.components.host.raw === null;
    if (limit !== null || inheritsHost || !FOR_WEB.test(input) || PLAIN_AUTHORITY.test(input)) return [];
  }
  return arrivalsOf(input).filter((arrival) => arrival.outcome !== "host" || !isStump(arrival, input));
}

/** What the others see, for a link in which RFC 3986 alone finds another host, or none. */
function describeLenient(lenient: string | null, arrivals: readonly Arrival[]): string {
  const hostless = arrivals.find(({ outcome }) => outcome === "no host");
  if (lenient || !hostless)
    return `A parser that splits the link as RFC 3986 does finds ${lenient ? excerpt(lenient) : "no host"}.`;
  return `${programsThat(hostless.parsers, "find")} no host, so a redirect check would mistake it for a path on its own site.`;
}

export const hostConfusion: Check<"host-confusion"> = {
  code: "host-confusion",
  severity: "danger",
  impact: "deceptive",
  title: "Two hosts in one link",
  explanation:
    "Programs find different hosts in the link, so a filter may check one while a browser or a server goes to another. Hrefscope uses models of those programs, and does not run them.",
  example: { input: "https://shop.example\\@files.example/" },
  link: rfc3986Link("7.6"),
  needs: "punctuation",
  find(subject, found) {
    const { reading, hostDanger } = subject;
    // A link on the fast path, which both standards copy unchanged, pays nothing for the models.
    if (reading.rfc3986.components === reading.whatwg.components) return null;
    const arrivals = arrivalsFor(subject);
    if (arrivals.length === 0 || found.has("local-link") || hostIsMisread(reading)) return null;
    if (EXTRA_SLASHES.test(reading.input) || found.has("miswritten-ipv6")) return null;
    const { valid, components } = reading.whatwg;
    const own = components.host.normalized;
    const others = arrivals.filter(({ outcome, host }) => outcome === "host" && host !== own);
    const reaches = own !== null && validHost(own) !== null;
    const byStandards = hostDanger?.code === "host-confusion";
    if (!byStandards && others.length < (reaches ? 1 : 2)) return null;
    const span = hostSpan(reading);
    const inSecret = touchesSecret(reading, span);
    const destination = inSecret ? "a host that is a part of the password" : excerpt(own || "a local file");
    const who = isForOtherPrograms(reading.input) ? "Parsers that follow the URL Standard" : "Browsers";
    const browsers = valid ? `${who} go to ${destination}.` : `${who} refuse this link.`;
    const programs = others.map(({ parsers, host }) => `${programsThat(parsers, "go")} to ${excerpt(host)}.`);
    const other = reading.rfc3986.components.host.span ?? span;
    return {
      message: `${browsers} ${programs.join(" ") || describeLenient(hostDanger?.lenient ?? null, arrivals)}`,
      span: { start: Math.min(span.start, other.start), end: Math.max(span.end, other.end) },
      explains: hostDanger?.byWhitespace ? [...CONFUSION, "invalid-URL-unit"] : CONFUSION,
    };
  },
};

export const cases: Cases = {
  flagged: [
    ["http://a.example;.b.example/", null],
    ["http://a.example%2eb.example/", null],
    ["http://a.ex\tample.com/", null],
    ["http:/a.example", null],
  ],
  quiet: [
    "https://example.com\n",
    "https://b%C3%BCcher.example/",
    "https://BÜCHER.example/",
    "https://my_site.example/",
    "https://[2001:DB8::0:1]/",
    "mailto:ada@example.com",
  ],
};
