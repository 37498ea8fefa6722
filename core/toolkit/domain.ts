import { assertString } from "../arguments.ts";
import { nameOf, type SiteParts, siteParts } from "../host/names/site.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import type { Uri } from "../rfc3986/uri.ts";
import { relaxedToAscii } from "../whatwg/host/idna.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import type { Url } from "../whatwg/url.ts";
import { assertFields } from "./fields.ts";
import { normalComponents } from "./link.ts";

export type DomainParts = SiteParts;

export interface DomainChanges {
  /** Null or "" removes it. */
  readonly subdomain?: string | null | undefined;
  readonly registrableDomain?: string | undefined;
  readonly publicSuffix?: string | undefined;
}

/** The host as a browser would look it up, or "". A Uri may have it percent-encoded. */
function asciiHostOf(link: Uri | Url): string {
  const { host } = normalComponents(link);
  return (host && parseHost(host)) ?? "";
}

/** The host cut by the Public Suffix List, in ASCII. All three are null unless the host is a domain. */
export function domainParts(link: Uri | Url): DomainParts {
  return { ...siteParts(asciiHostOf(link)) };
}

function registrableAfter(current: string, { registrableDomain, publicSuffix }: DomainChanges): string {
  if (registrableDomain !== undefined) assertString(registrableDomain, "registrableDomain");
  if (publicSuffix !== undefined) assertString(publicSuffix, "publicSuffix");
  return registrableDomain ?? (publicSuffix === undefined ? current : `${nameOf(current)}.${publicSuffix}`);
}

/** A copy with parts of the host replaced. Throws RangeError unless `domainParts` would read them back. */
export function withDomainParts<Link extends Uri | Url>(link: Link, changes: DomainChanges): Link {
  assertFields(changes, "changes", "subdomain registrableDomain publicSuffix");
  const before = asciiHostOf(link);
  const current = siteParts(before);
  if (current.registrableDomain === null) throw new RangeError("The link's host has no registrable domain");
  const subdomain = (changes.subdomain === undefined ? current.subdomain : changes.subdomain) ?? "";
  assertString(subdomain, "subdomain");
  const registrableDomain = registrableAfter(current.registrableDomain, changes);

  const written = subdomain === "" ? registrableDomain : `${subdomain}.${registrableDomain}`;
  const host = parseHost(written);
  if (host === null && written.length > LIMITS.idnaHostLength) {
    throw new RangeError(`The new host is past the ${describeLimit("idnaHostLength")}`);
  }
  if (host === null || host.split(".").includes("")) throw new RangeError("The parts do not make a valid domain");
  const after = siteParts(host);
  const asked = { subdomain, registrableDomain, publicSuffix: changes.publicSuffix ?? after.publicSuffix ?? "" };
  for (const name of ["publicSuffix", "registrableDomain", "subdomain"] as const) {
    if (relaxedToAscii(asked[name]) !== (after[name] ?? "")) {
      throw new RangeError(`By the Public Suffix List, the new host would have another ${name} than the one given`);
    }
  }
  return link.withHost(before.endsWith(".") ? `${host}.` : host) as Link;
}
