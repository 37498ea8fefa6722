import type { HostAnalysis } from "../../../host/analysis.ts";
import type { Guard } from "../../../host/guard.ts";
import { hostNamed, likelyHostNamed } from "../../../host/names/in-text.ts";
import { nameOf, siteOf } from "../../../host/names/site.ts";
import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { excerpt } from "../../../text/visible.ts";
import { domainToUnicode } from "../../../whatwg/host/idna.ts";
import type { Check } from "../check.ts";
import { hostSpan } from "../check.ts";

const LONGEST_TEXT = 1000;
const LONGEST_WORD = 300;
/** ASP.NET and Socket.IO are products, while EXAMPLE.COM is an address in capitals. */
const PRODUCT_NAME = /\.(?!(?:COM|ORG|GOV|EDU)$)[A-Z]+$/;
const ADDRESS =
  /^[("'<[«“]*((?:https?|ftp):\/\/)?([\p{L}\p{M}\p{N}._-]*[\p{L}\p{M}\p{N}_-])[.,;:!?)"'>\]»”…]*(?::\d+)?([/?#].*)?$/iu;

/** "www.example.co…" is all that fitted of www.example.com. */
function isCutShort(word: string, name: string, { unicode }: HostAnalysis): boolean {
  const bare = (host: string) => host.toLowerCase().replace(/^www\./, "");
  return (word.endsWith(`${name}…`) || word.endsWith(`${name}...`)) && bare(unicode).startsWith(bare(name));
}

/**
 * The sites that a text gives as an address. A bare name in prose or code, such as "Socket.IO" or "os.link",
 * is no claim about where a link goes, unless it is all of the text or a protected domain.
 */
function sitesInText(text: string, guard: Guard, destination: HostAnalysis, leavesPage: boolean): string[] {
  const words = text
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cf}/gu, "")
    .trim()
    .split(/\s+/);
  return words.flatMap((word) => {
    const [, scheme, name = ""] = (word.includes(".") && ADDRESS.exec(word.slice(0, LONGEST_WORD))) || [];
    const host = hostNamed(name);
    if (host === null || isCutShort(word, name, destination)) return [];
    if (scheme !== undefined || host.startsWith("www.")) return [host];
    // A page's own article about a site is often titled with its name.
    const claims =
      leavesPage &&
      (guard.knows(host) || (words.length === 1 && likelyHostNamed(name) !== null && !PRODUCT_NAME.test(name)));
    return claims ? [host] : [];
  });
}

export const misleadingText: Check<"misleading-text"> = {
  code: "misleading-text",
  severity: "warning",
  title: "Text names another site",
  explanation: "The link's visible text is the address of one site, and the link goes to another.",
  example: { input: "https://prizes.example/", text: "www.bank.example" },
  link: rfc3986Link("7.6"),
  find({ reading, guard, host, text }, findings) {
    if (!text?.includes(".") || host === null || host.risk === "lookalike" || findings.has("userinfo-as-host"))
      return null;
    // A heading in a table of contents may speak of any site.
    if (reading.input.startsWith("#")) return null;
    const site = siteOf(host.ascii);
    const pageHost = reading.base?.url?.host;
    const named = sitesInText(text, guard, host, !pageHost || siteOf(pageHost) !== site);
    // google.com as the text of a link to google.de is one brand's doing.
    const agrees = (other: string) =>
      siteOf(other) === site || (nameOf(siteOf(other)) === nameOf(site) && guard.knows(host.ascii));
    const [first] = named;
    if (first === undefined || named.some(agrees)) return null;
    const message = `The text names ${excerpt(domainToUnicode(first))}, but the link goes to ${excerpt(host.ascii)}.`;
    return { message, span: hostSpan(reading) };
  },
};
