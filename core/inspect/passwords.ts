import { HIDDEN_PASSWORD } from "../node-log.ts";
import { COMPONENTS, overlaps, type Span } from "../span.ts";
import { baseOf } from "./base.ts";
import { read } from "./read.ts";
import type { Component, Components, Report } from "./report.ts";

type Parses = Pick<Report, "input" | "rfc3986" | "whatwg">;

function afterColon(input: string, start: number, end: number): Span | null {
  const colon = input.indexOf(":", start);
  return colon >= 0 && colon + 1 < end ? { start: colon + 1, end } : null;
}

/** Where the input holds a password, by the browser's reading or, if that failed, by a person's. */
export function passwordSpan({ input, rfc3986, whatwg }: Parses): Span | null {
  if (!input.includes("@")) return null;
  const { userinfo, host } = whatwg.components;
  if (whatwg.valid) return userinfo.span && afterColon(input, userinfo.span.start, userinfo.span.end);
  const lenient = rfc3986.components.userinfo.span;
  // An unescaped "/", "?" or "#" in a password ends the authority early and breaks the port.
  const brokenPort = whatwg.errors.at(-1)?.type.startsWith("port-") && !/^\d+$/.test(rfc3986.components.port.raw ?? "");
  const span = userinfo.span ?? lenient ?? (brokenPort ? (host.span ?? rfc3986.components.host.span) : null);
  if (span === null) return null;
  return afterColon(input, span.start, brokenPort ? input.lastIndexOf("@") : Math.max(span.end, lenient?.end ?? 0));
}

function maskSpan(text: string, span: Span | null): string {
  return span === null ? text : text.slice(0, span.start) + "*".repeat(span.end - span.start) + text.slice(span.end);
}

/** Any text that may be a URL, with one "*" for each unit of its password, so that offsets still hold. */
export function maskUrl(text: string): string {
  if (!text.includes("@")) return text;
  // The stand-in base lets "//user:password@host" be read too.
  const span = passwordSpan(read(text, baseOf("https://base.invalid/"), "utf-8"));
  return span === null ? maskEmbedded(text) : maskSpan(text, span);
}

/** Masks the passwords of URLs that stand inside other text, such as a link's label or a query. */
export function maskEmbedded(text: string): string {
  if (!text.includes("@")) return text;
  return text.replace(
    /(:\/\/[^\s/\\?#:@]*:)([^\s/\\?#]+)(?=@)/g,
    (_, user: string, password: string) => user + "*".repeat(password.length),
  );
}

function maskUserinfo(userinfo: string | null): string | null {
  return userinfo?.replace(/:.+/s, `:${HIDDEN_PASSWORD}`) ?? null;
}

function maskComponents(components: Components, input: string, password: Span | null): Components {
  const entries = COMPONENTS.map((name): [string, Component] => {
    const { normalized, span } = components[name];
    const raw = span && input.slice(span.start, span.end);
    const holdsPassword = span !== null && password !== null && overlaps(span, password);
    if (name === "userinfo") return [name, { raw, span, normalized: maskUserinfo(normalized) }];
    return [name, { raw, span, normalized: normalized && (holdsPassword ? raw : maskEmbedded(normalized)) }];
  });
  return Object.fromEntries(entries) as Components;
}

function maskHref(href: string | null): string | null {
  return href && maskEmbedded(href.replace(/^((?:[^/?#]*:)?\/\/[^/?#:]*:)[^/?#]+@/, `$1${HIDDEN_PASSWORD}@`));
}

/** A Report that is fit to show or store: the same verdict and offsets, and no password. */
export function maskPasswords(report: Report): Report {
  if (!report.input.includes("@") && !report.base?.includes("@")) return report;
  const password = passwordSpan(report);
  const input = maskEmbedded(maskSpan(report.input, password));
  const base = report.base && maskUrl(report.base);
  if (input === report.input && base === report.base) return report;

  const left = maskComponents(report.rfc3986.components, input, password);
  const right = maskComponents(report.whatwg.components, input, password);
  const { href, iri } = report.rfc3986;
  // Where a password broke the parse, no expression can find it again in the serialization.
  const serialized = (text: string | null) =>
    text !== null && password && !report.whatwg.valid ? input : maskHref(text);
  return {
    ...report,
    input,
    base,
    rfc3986: {
      ...report.rfc3986,
      href: serialized(href),
      iri: iri && { uri: serialized(iri.uri) ?? "" },
      components: left,
    },
    whatwg: { ...report.whatwg, href: maskHref(report.whatwg.href), components: right },
    differences: report.differences.map((difference) => ({
      ...difference,
      rfc3986: left[difference.component].normalized,
      whatwg: right[difference.component].normalized,
    })),
  };
}
