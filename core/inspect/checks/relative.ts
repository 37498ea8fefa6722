import { describeLimit } from "../../limits.ts";
import { excerpt } from "../../text/visible.ts";
import { hostNamed, likelyHostNamed } from "../../host/names/in-text.ts";
import { type Check, wholeInput } from "./check.ts";

const NO_SCHEME = ["missing-scheme-non-relative-URL"] as const;
const ADVICE = 'Put "https://" in front if a site is meant.';

/** example.com:8080/login parses, but as a scheme and a path. */
export const checkHostAsScheme: Check = ({ reading }, findings) => {
  const { scheme, host, path } = reading.whatwg.components;
  if (scheme.span === null || scheme.normalized === null || host.normalized !== null) return;
  const name = scheme.normalized;
  if (!/^\d{1,5}(?:\/|$)/.test(path.normalized ?? "") || !(name === "localhost" || name.includes("."))) return;
  const message = `"${excerpt(name)}" is read as a scheme and the port as a path, so this URL has no host. ${ADVICE}`;
  findings.add("host-as-scheme", message, scheme.span);
};

/** Two slips that give a URL without any validation error: http://https://example.com and https//example.com. */
export const checkMistypedScheme: Check = ({ reading }, findings) => {
  const { scheme, host, path } = reading.whatwg.components;
  if (host.span !== null) {
    if (!(host.normalized === "http" || host.normalized === "https") || !path.raw?.startsWith("//")) return;
    findings.add(
      "mistyped-scheme",
      `The scheme is written twice, so browsers look for a host named "${host.normalized}".`,
      host.span,
    );
    return;
  }
  const name = scheme.span === null ? /^https?(?=\/\/)/i.exec(reading.input)?.[0] : undefined;
  if (name === undefined) return;
  const message = `The ":" after "${name}" is missing, so this is read as a relative path.`;
  findings.add("mistyped-scheme", message, { start: 0, end: name.length }, NO_SCHEME);
};

/** The site that a relative path seems to start with. */
function leadingHost(path: string, hasBase: boolean): string | null {
  const slash = path.indexOf("/");
  const first = slash < 0 ? path : path.slice(0, slash);
  if (!first.includes(".")) return null;
  const beforePort = /^([^:]+):\d{1,5}$/.exec(first)?.[1];
  if (beforePort !== undefined) return hostNamed(beforePort) === null ? null : beforePort;
  // On a page, files and folders are named after sites often enough that only the plainest cases count.
  if (hasBase && !/^www\.|\.(?:com|org|net)$/i.test(first)) return null;
  return (hasBase || slash < 0 ? likelyHostNamed(first) : hostNamed(first)) === null ? null : first;
}

export const checkRelative: Check = ({ reading }, findings) => {
  const { input, base, whatwg, limit } = reading;
  const usableBase = base?.url != null;
  if (base !== null && !usableBase) {
    const message = base.limit
      ? `The base is past the ${describeLimit(base.limit)} characters, so the input was read without it.`
      : "The base is not an absolute URL that browsers accept, so they would read the input without it.";
    findings.add("invalid-base", message, { start: 0, end: 0 }, NO_SCHEME);
  }
  const unresolved = !whatwg.valid && whatwg.errors.at(-1)?.type === NO_SCHEME[0];
  const relative = unresolved || (whatwg.valid && whatwg.components.scheme.raw === null);
  if (!relative || limit === "urlLength") return;

  const path = whatwg.components.path.raw ?? input.trim().split(/[?#]/, 1)[0] ?? "";
  const name = leadingHost(path, usableBase);
  if (name !== null) {
    const start = input.indexOf(name);
    const message = `Without a scheme, "${excerpt(name)}" is read as part of a relative path, not as a host. ${ADVICE}`;
    const port = path[name.length] === ":" ? (["rejection"] as const) : [];
    findings.add("missing-scheme", message, { start, end: start + name.length }, [...NO_SCHEME, ...port]);
  } else if (unresolved && base === null && !findings.has("mistyped-scheme")) {
    const message = "This is a relative reference. Give a base to see where it leads.";
    findings.add("needs-base", message, wholeInput(reading), NO_SCHEME);
  }
};
