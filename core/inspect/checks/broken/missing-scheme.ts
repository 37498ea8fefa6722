import { hostNamed, likelyHostNamed } from "../../../host/names/in-text.ts";
import { hasAliases, hidesDestination } from "../../../host/names/services.ts";
import { rfc3986Link } from "../../../rfc3986/rules.ts";
import type { Cases, Check, Subject } from "../check.ts";
import { aLocalPath, isRelative, NO_SCHEME } from "./relative.ts";

/** logo@2x.ai is a picture, and ada@notes.md a file. */
const MAILBOX = /^[\p{L}\p{N}._%+'-]+@(?![\d.]+x\.)([^@/:?#]+)(?<!\.(?:md|py|sh|zip|mov))$/u;
const GIT_REMOTE = /^[\w.-]+@([\w.-]+):[\w~/]/;
const PHONE = /^\+\d[\d ().-]{6,20}$/;
/** On a page, files and folders are named after sites often enough that only the plainest cases count. */
const PLAINLY_A_SITE = /^www\d?\.|\.(?:com|org|net|edu|gov)$|\.(?:com?|org|gov|ac)\.[a-z]{2}$/i;

/** The site that a relative path seems to start with. */
function leadingHost(path: string, { base, guard, text }: Subject): string | null {
  const slash = path.indexOf("/");
  const first = slash < 0 ? path : path.slice(0, slash);
  if (!first.includes(".")) return null;
  const beforePort = /^([^:]+):\d{1,5}$/.exec(first)?.[1];
  if (beforePort !== undefined) return hostNamed(beforePort) === null ? null : beforePort;
  if (base?.url == null) return (slash < 0 ? likelyHostNamed(first) : hostNamed(first)) === null ? null : first;
  if (PLAINLY_A_SITE.test(first)) return likelyHostNamed(first) === null ? null : first;
  if (!/\.[a-z]{2,3}$/i.test(first) || /\.(?:js|css|htm|php|png|jpg|gif|svg)$/.test(first)) return null;
  const host = hostNamed(first);
  const claimed =
    host !== null && (guard.knows(host) || hasAliases(host) || hidesDestination(host) || text?.includes(`//${first}`));
  return claimed ? first : null;
}

/** What the link is the address of, the part of it that shows so, and what belongs in front. */
function addressIn(
  link: string,
  path: string,
  subject: Subject,
): [kind: string, name: string, scheme: string | null] | null {
  const domain = link.includes("@") ? (MAILBOX.exec(path) ?? GIT_REMOTE.exec(path)) : null;
  if (domain?.[1] && hostNamed(domain[1]) !== null) {
    return domain[0] === path && !path.includes(":")
      ? ["an e-mail address", domain[1], "mailto:"]
      : ["a git remote", domain[1], null];
  }
  if (PHONE.test(link)) return ["a phone number", link, "tel:"];
  // A site that mirrors others has paths such as /www.example.com/, its own page's among them.
  const lacking = /^(?::\/\/|\/(?=www\.))/.exec(path)?.[0] ?? "";
  if (lacking === "/" && /^\/[^/]*\.[^/]*\//.test(subject.base?.uri?.path ?? "")) return null;
  const name = leadingHost(path.slice(lacking.length), subject);
  return name === null ? null : ["a site's address", name, "https://"];
}

export const missingScheme: Check<"missing-scheme"> = {
  code: "missing-scheme",
  severity: "warning",
  impact: "broken",
  title: "Address without a scheme",
  explanation:
    'Without "https://" or "mailto:" in front, a web address or an e-mail address is read as a relative path.',
  example: { input: "www.example.com/pricing" },
  link: rfc3986Link("4.5"),
  find(subject, found) {
    const { reading } = subject;
    const { input, whatwg } = reading;
    if (!isRelative(reading) || /^#|^\/[^w]/.test(input) || found.broken || found.explains("syntax")) return null;
    const link = input.trim();
    const [kind, name, scheme] =
      addressIn(link, whatwg.components.path.raw ?? link.split(/[?#]/, 1)[0] ?? "", subject) ?? [];
    // DocBook writes <link rev="made"> with a bare address, which nothing follows.
    if (name === undefined || (scheme === "mailto:" && subject.placement?.role === "reference")) return null;
    const start = input.indexOf(name, scheme === "https://" ? 0 : input.indexOf("@"));
    const remedy = scheme ? `without "${scheme}" in front` : "in this form";
    return {
      message: `Broken: ${remedy}, ${kind} is read as ${aLocalPath(reading)}.`,
      span: { start, end: start + name.length },
      fix: scheme ? scheme + (scheme === "tel:" ? link.replaceAll(" ", "-") : link.replace(/^:?\/+/, "")) : undefined,
      explains: [...NO_SCHEME, "rejection"],
    };
  },
};

export const cases: Cases = {
  flagged: [
    ["example.co.uk/a", "https://example.co.uk/a"],
    ["youtu.be/a1", "https://youtu.be/a1"],
    ["://example.com/", "https://example.com/"],
    ["/www.example.com/a", "https://www.example.com/a"],
    ["jan@firma.pl?subject=Hi", "mailto:jan@firma.pl?subject=Hi"],
    ["+1 555 0100", "tel:+1-555-0100"],
    ["git@example.com:team/repo.git", null],
  ],
  quiet: [
    { input: "a@example.com", html: '<link rev="made" href="a@example.com">' },
    "socket.io/socket.io.js",
    "index.de",
    "lodash@4.17.21",
    "logo@2x.ai",
    "list@example.org/2020.html",
    "/site/example.com",
  ],
};
