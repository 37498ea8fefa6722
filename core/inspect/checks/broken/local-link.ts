import { addressScope } from "../../../host/names/local-address.ts";
import { addressKind, registrySuffix } from "../../../host/names/site.ts";
import { percentDecode, percentEncode } from "../../../text/percent.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Cases, Check, Subject } from "../check.ts";
import { hostSpan, matchSpan, schemeSpan } from "../spans.ts";
import { isForWeb } from "./relative.ts";

/** A drive, a share on a machine that has no domain, or a folder of someone's own. */
const LOCAL_PATH =
  /^\s*(?:\/?[a-z](?::|%3A)(?:\\|%5C|\/(?!\/)|\/\/(?=Users|\/))|\\\\[\w-]+\\|\/(?:Users|home)\/[^/]+\/(?:Desktop|Documents|Downloads|Pictures|Library)\/)/i;
const SAYS_LOCAL = /local|127\.0\.0\.1|0\.0\.0\.0|\[::1\]|:\d{2,5}\b|\bport\b/i;

/** The page's host, if it is known and is on the web. */
function pageHost({ base, placement }: Subject): string | null {
  const url = (placement ? placement.address : base)?.url;
  return url?.scheme === "https" || url?.scheme === "http" ? url.host : null;
}

function isPublic(host: string): boolean {
  return addressScope(host) === null && (addressKind(host) !== "domain" || registrySuffix(host) !== null);
}

/** A manual may well link to a router's address, but a picture there is always a leftover. */
function isLocalServer({ host, placement, text = "" }: Subject): boolean {
  if (host === null || !(host.findings.length > 0 || host.publicSuffix === "local")) return false;
  const scope = addressScope(host.ascii);
  if (scope === "loopback") return !SAYS_LOCAL.test(text);
  return placement?.role === "resource" && (scope === "private" || host.publicSuffix === "local");
}

/** The file: URL of a path on a Windows drive or share. */
function fileUrlOf(path: string): string {
  // A path with %5C in it has been percent-encoded already.
  const plain = /%5C/i.test(path) ? percentDecode(path) : path;
  const unsafe = plain === path && !path.includes("\\") ? /[^\w.~!$&'()*+,;=:@/%-]+/g : /[^\w.~!$&'()*+,;=:@/-]+/g;
  const slashed = percentEncode(plain.replaceAll("\\", "/"), unsafe);
  return `file:${slashed.replace(/^\/?([a-z]:)\/+/i, "///$1/")}`;
}

export const localLink: Check<"local-link"> = {
  code: "local-link",
  severity: "warning",
  impact: "broken",
  title: "Works only on the author's machine",
  explanation: "The link names a file or a server on the computer it was written on, which no visitor can reach.",
  example: { input: "http://localhost:3000/pricing", base: "https://example.com/" },
  link: "https://www.rfc-editor.org/rfc/rfc8089#section-5",
  find(subject, found) {
    const { reading, host, hostDanger, text } = subject;
    const { scheme } = reading.whatwg.components;
    if (reading.limit === "urlLength" || found.broken) return null;
    if (host?.findings.length === 0 && host.publicSuffix !== "local" && reading.input.startsWith("http")) return null;
    const page = pageHost(subject);
    const path = LOCAL_PATH.exec(reading.input);
    // Between local files, only a drive letter fails: it is read as a scheme.
    if (path !== null && (scheme.normalized !== "file" || page !== null)) {
      if (subject.base === null && subject.placement === undefined && /[:\\]|%3A/i.test(path[0])) {
        const message = "This is a Windows path, not a URL. Write it as a file: URL.";
        return { message, span: matchSpan(path), fix: fileUrlOf(reading.input.trim()), explains: ["syntax"] };
      }
      const message = "Broken: this is a path on the author's own computer or network, which visitors cannot reach.";
      return { message, span: matchSpan(path), explains: ["syntax"] };
    }
    if (page === null) return null;
    // Nothing opens a mere reference, such as the canonical address that a packaged manual gives itself.
    if (scheme.normalized === "file" && !text?.includes("file:") && subject.placement?.role !== "reference") {
      return {
        message: "Broken: browsers do not let a web page open a file: link.",
        span: schemeSpan(reading),
        explains: ["syntax"],
      };
    }
    if (host === null || hostDanger !== null || !isLocalServer(subject) || !isPublic(page) || !isForWeb(reading))
      return null;
    return {
      message: `Broken: ${excerpt(host.ascii)} is each visitor's own machine or network, and not this site's server.`,
      span: hostSpan(reading),
    };
  },
};

export const cases: Cases = {
  flagged: [
    ["c:%5Csite%5Clogo.png", null],
    ["\\\\server\\share\\plan.doc", null],
    ["/Users/ada/Desktop/logo.png", null],
    ["http://127.0.0.1:8000/", null],
    [{ input: "http://192.168.1.7/a.png", html: '<img src="http://192.168.1.7/a.png">' }, null],
  ],
  quiet: [
    { input: "file:///a.html", html: '<link rel="canonical" href="file:///a.html">' },
    { input: "http://localhost:631/", text: "http://localhost:631" },
    "http://192.168.1.1/",
    "/home/ada/",
    { input: "http://localhost/", base: "http://wiki.corp/" },
    { input: "http://localhost/", base: "" },
  ],
};
