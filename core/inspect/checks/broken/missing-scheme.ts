import { hostNamed, likelyHostNamed } from "../../../host/names/in-text.ts";
import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Check } from "../check.ts";
import { isRelative, NO_SCHEME } from "./relative.ts";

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

export const missingScheme: Check<"missing-scheme"> = {
  code: "missing-scheme",
  severity: "warning",
  title: "Host without a scheme",
  explanation: 'Without "https://" in front, a host name is read as the first segment of a relative path.',
  example: { input: "www.example.com/pricing" },
  link: rfc3986Link("4.5"),
  find({ reading }) {
    if (!isRelative(reading)) return null;
    const { input, base, whatwg } = reading;
    const path = whatwg.components.path.raw ?? input.trim().split(/[?#]/, 1)[0] ?? "";
    const name = leadingHost(path, base?.url != null);
    if (name === null) return null;
    const start = input.indexOf(name);
    const message = `Without a scheme, "${excerpt(name)}" is read as part of a relative path, not as a host. Put "https://" in front if a site is meant.`;
    const port = path[name.length] === ":" ? (["rejection"] as const) : [];
    return { message, span: { start, end: start + name.length }, explains: [...NO_SCHEME, ...port] };
  },
};
