import type { HostAnalysis } from "../../host/analysis.ts";

/** The last labels of a host's Unicode form that stand for `ascii`, the last labels of its ASCII form. */
function unicodeSuffix(host: HostAnalysis, ascii: string): string {
  const rootDot = host.ascii.endsWith(".") ? 1 : 0;
  return host.unicode
    .split(".")
    .slice(-ascii.split(".").length - rootDot)
    .join(".");
}

/**
 * A host for a narrow column, cut before its registrable domain so that only the subdomain need be shortened.
 * A risky name stays in punycode, as in a browser's address bar.
 */
export function displayParts(host: HostAnalysis): { subdomain: string; site: string } {
  const { ascii, unicode, registrableDomain, subdomain, risk } = host;
  const whole = risk === "none" ? unicode : ascii;
  if (registrableDomain === null || subdomain === null) return { subdomain: "", site: whole };
  const site = risk === "none" ? unicodeSuffix(host, registrableDomain) : ascii.slice(subdomain.length + 1);
  return { subdomain: whole.slice(0, -site.length), site };
}
