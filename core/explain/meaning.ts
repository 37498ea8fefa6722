// What a component is for, and what its value means in one URL.
import type { Report } from "../inspect/report.ts";
import type { ComponentName } from "../span.ts";
import { percentDecode } from "../text/percent.ts";
import { countOf, excerpt, listOf } from "../text/visible.ts";
import { schemeNamed } from "../toolkit/schemes/registry.ts";

type Standard = "rfc3986" | "whatwg";

/** The component's normalized value, the URL's scheme, and the rest of the Report. */
type Explain = (value: string, scheme: string, report: Report) => string;

const quote = (text: string) => `“${excerpt(text, 40)}”`;

const SCHEMES = new Map([
  ["mailto", "This one starts an e-mail."],
  ["tel", "This one starts a phone call."],
  ["file", "This one opens a file on your own computer."],
  ["data", "With this one, the URL holds the content itself, and no server is asked."],
  ["blob", "This one names data that a page keeps in the browser's memory."],
  ["javascript", "This one runs the rest of the URL as a script."],
  ["urn", "This one only names a thing, and does not say where it is."],
]);

const explainScheme: Explain = (scheme) => {
  const { defaultPort, secure } = schemeNamed(scheme) ?? {};
  if (defaultPort == null)
    return SCHEMES.get(scheme) ?? "A browser leaves a scheme that it does not know to another app.";
  return `With ${scheme}, the connection is ${secure ? "" : "not "}encrypted, and the default port is ${defaultPort}.`;
};

const explainHost: Explain = (value, _, { host, rfc3986, whatwg }) => {
  if (
    whatwg.valid &&
    value !== whatwg.components.host.normalized &&
    rfc3986.components.host.raw !== whatwg.components.host.raw
  )
    return "Browsers read another host in this URL.";
  if (host === null) return "";
  const { kind, ascii, unicode, registrableDomain, subdomain } = host;
  if (kind !== "domain")
    return `This is the ${kind === "ipv4" ? "IPv4" : "IPv6"} address ${ascii}, so no name is looked up.`;
  if (/(?:^|\.)localhost\.?$/.test(ascii)) return "This name always means your own computer.";
  const owner = registrableDomain
    ? `The part that somebody owns is ${registrableDomain}, which is called the registrable domain.${subdomain ? ` Its owner chose the subdomain ${quote(subdomain)}.` : ""}`
    : "This one has no registrable domain.";
  return ascii === unicode ? owner : `${owner} The name is looked up in punycode, as ${ascii}.`;
};

const explainPort: Explain = (_, scheme, { rfc3986, whatwg }) => {
  const written = whatwg.components.port.raw ?? rfc3986.components.port.raw ?? "";
  const defaultPort = schemeNamed(scheme)?.defaultPort;
  if (!/^\d+$/.test(written) || Number(written) > 65535) return "It must be a number from 0 to 65535.";
  if (defaultPort == null) return "";
  return Number(written) === defaultPort
    ? `${defaultPort} is the default port of ${scheme}, so it can be left out.`
    : `Without it, ${scheme} would use its default port, ${defaultPort}.`;
};

const explainPath: Explain = (path, scheme, { whatwg, rfc3986 }) => {
  if (scheme === "") return "This one is relative, so it needs a base URL.";
  if (!path.startsWith("/"))
    return `After ${quote(`${scheme}:`)} comes no “//”, so there is no host, and the scheme decides what the path means.`;
  const { raw } = (whatwg.valid ? whatwg : rfc3986).components.path;
  if (raw !== path) return `This one becomes ${quote(path)}.`;
  if (path === "/") return "A single “/” is the top of the site.";
  return `This one has ${countOf(path.split("/", 1000).filter(Boolean).length, "segment")}, each after a “/”.`;
};

const explainQuery: Explain = (query, scheme) => {
  const names = [...new Set(query.split("&", 100).flatMap((pair) => percentDecode(pair.split("=", 1)[0] ?? "") || []))];
  const sent = /^(?:https?|wss?)$/.test(scheme) ? " It is sent to the server." : "";
  return query.includes("=") ? `This one sets ${listOf(names.map(quote))}.${sent}` : sent.trim();
};

const explainFragment: Explain = (fragment, scheme) => {
  const unsent = "It is not sent to the server.";
  if (fragment.includes(":~:text=")) return `${unsent} This one makes the browser highlight some text.`;
  if (/^!?\/|=/.test(fragment)) return `${unsent} This one is for the page's own scripts to read.`;
  if (!/^(?:https?|file|)$/.test(scheme)) return unsent;
  return `${unsent} The browser scrolls to the element with the id ${quote(percentDecode(fragment))}.`;
};

const PARTS: Record<ComponentName, readonly [purpose: string, Explain]> = {
  scheme: ["The scheme says how to get the page or file.", explainScheme],
  userinfo: [
    "The userinfo holds a user name, and sometimes a password after a “:”.",
    () => "It does not say where the link goes: the host comes after the “@”.",
  ],
  host: ["The host names the server.", explainHost],
  port: ["The port chooses one of the programs on the server.", explainPort],
  path: ["The path says which page or file you want.", explainPath],
  query: ["The query adds details, such as what to search for.", explainQuery],
  fragment: ["The fragment points to a place inside the page.", explainFragment],
};

/** Takes a Report whose secrets are masked. Where browsers fail, RFC 3986's split stands in for theirs. */
export function meaningOf(report: Report, name: ComponentName, standard: Standard) {
  const { components } = report[standard === "whatwg" && !report.whatwg.valid ? "rfc3986" : standard];
  const [purpose, explain] = PARTS[name];
  const { raw, normalized } = components[name];
  return { purpose, here: explain(normalized ?? raw ?? "", components.scheme.normalized ?? "", report) };
}
