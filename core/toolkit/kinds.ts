import { sameSerialization } from "../arguments.ts";
import { isIpv4Address } from "../rfc3986/ip-literal.ts";
import { branchOf } from "../rfc3986/resolve.ts";
import { Uri } from "../rfc3986/uri.ts";
import { isSpecialScheme } from "../whatwg/record.ts";
import type { Url } from "../whatwg/url.ts";
import { normalComponents, parseAgainst, writtenParts } from "./link.ts";

/** RFC 3986 sections 4.2 to 4.4. "absolute" is any reference with a scheme. */
export type ReferenceKind = "absolute" | "network-path" | "absolute-path" | "relative-path" | "same-document";

export type HostKind = "registered-name" | "ipv4" | "ipv6" | "ipvfuture" | "empty";

const KIND_OF_BRANCH = {
  scheme: "absolute",
  authority: "network-path",
  "absolute-path": "absolute-path",
  "relative-path": "relative-path",
  "no-path": "relative-path",
} as const;

/** Given a base, whatever resolves to it, the fragment aside, is "same-document" too. */
export function referenceKind<Link extends Uri | Url>(link: Link, base?: Link): ReferenceKind {
  const parts = writtenParts(link);
  const branch = branchOf(parts);
  const target = base == null ? null : parseAgainst(link.toJSON(), base);
  const leadsToBase = target !== null && sameSerialization(String(target), String(base));
  return leadsToBase || (branch === "no-path" && parts.query === null) ? "same-document" : KIND_OF_BRANCH[branch];
}

/** Null if there is no host. */
export function hostKind(link: Uri | Url): HostKind | null {
  const { scheme, host } = normalComponents(link);
  if (host === null) return null;
  if (host === "") return "empty";
  if (host.startsWith("[")) return host.startsWith("[v") ? "ipvfuture" : "ipv6";
  // To the URL Standard, the host of any other scheme is opaque, digits or not.
  const readsAddresses = link instanceof Uri || isSpecialScheme(scheme);
  return readsAddresses && isIpv4Address(host) ? "ipv4" : "registered-name";
}
