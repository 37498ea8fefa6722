import { type Finding, finding } from "../findings/finding.ts";
import type { Guard } from "../host/guard.ts";
import { addressScope } from "../host/names/local-address.ts";
import { siteOf } from "../host/names/site.ts";
import { conclude, inspectWith } from "../inspect/inspect.ts";
import { maskUrl } from "../inspect/passwords.ts";
import type { Report } from "../inspect/report.ts";
import { describeLimit } from "../limits.ts";
import { split } from "../rfc3986/parts.ts";
import { excerpt } from "../text/visible.ts";
import { baseFor, type DocumentContext, type Link } from "../links/link.ts";
import { missesBase, pageBaseOf } from "../links/page-base.ts";

const BASE_CUT = `This link was resolved against only a part of its base, which is past the ${describeLimit("pageBaseLength")} characters.`;

function wholeLink({ input }: Report) {
  return { start: 0, end: input.length };
}

/** Compares a browser's own result with the standard's. */
function browserDeparture(report: Report, browserHref: string | null): Finding | null {
  const { href, components } = report.whatwg;
  if (browserHref === href || report.findings.some(({ code }) => code === "limit-exceeded")) return null;
  const browser = browserHref === null ? "rejects the link" : `resolves the link to ${excerpt(maskUrl(browserHref))}`;
  const standard = href === null ? "rejects it" : `gives ${excerpt(maskUrl(href))}`;
  const sameHost = browserHref !== null && href !== null && split(browserHref).host === components.host.normalized;
  const code = sameHost ? "browser-differs" : "browser-goes-elsewhere";
  return finding(code, `This browser ${browser}; the standard ${standard}.`, wholeLink(report));
}

/** What is wrong with a link because of the element and the page that hold it. */
function findingInPage(link: Link, report: Report, { address }: DocumentContext): Finding | null {
  const { scheme, host } = report.whatwg.components;
  const span = scheme.span ?? wholeLink(report);
  if (scheme.normalized === "javascript") {
    return finding("javascript-link", "This link runs a script and leads nowhere.", span);
  }
  if (host.normalized === null) return null;
  if (link.role === "base") {
    const own = pageBaseOf(address).base?.url?.host;
    if (!own || siteOf(own) === siteOf(host.normalized)) return null;
    const message = `This <base> sends the page's relative links to ${excerpt(host.normalized)}, which is another site.`;
    return finding("foreign-base", message, host.span ?? span);
  }
  // Browsers trust loopback addresses without encryption.
  if (scheme.normalized !== "http" || addressScope(host.normalized) === "loopback") return null;
  const secure = /^(?:blob:)?https:/i.test(address);
  if (link.role === "form-post" || (link.role === "form-get" && secure)) {
    return finding("insecure-form", "This form is sent over http, so anyone on the way can read what was typed.", span);
  }
  if (link.role !== "resource" || !secure) return null;
  return finding(
    "mixed-content",
    "An https page loads this over http. Browsers block it, or upgrade it if it is media.",
    span,
  );
}

/** `inspect`, with the findings that need to know the page. */
export function inspectLink(link: Link, context: DocumentContext, guard: Guard): Report {
  const options = { encoding: context.encoding, text: link.role === "navigation" ? link.text : undefined };
  const pageBase = pageBaseOf(baseFor(link, context));
  const report = inspectWith(link.url, pageBase.base, guard, options);
  const inPage = findingInPage(link, report, context);
  const cut = missesBase(pageBase, report.whatwg.components);
  const departure = cut || link.browserHref === undefined ? null : browserDeparture(report, link.browserHref);
  if (inPage === null && departure === null && !cut) return report;

  // A script is not expected to keep to a URL's characters.
  const isScript = inPage?.code === "javascript-link";
  const findings = report.findings.filter(({ code }) => !(isScript && (code === "invalid-URL-unit" || code === "iri")));
  if (inPage !== null) findings.push(inPage);
  if (cut) findings.push(finding("limit-exceeded", BASE_CUT, wholeLink(report)));
  if (departure !== null && !isScript) findings.push(departure);
  return { ...report, ...conclude(findings, report.differences) };
}
