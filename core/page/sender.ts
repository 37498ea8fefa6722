import { isBorrowing } from "../host/borrowing/find-borrowing.ts";
import { Guard } from "../host/guard.ts";
import { siteParts } from "../host/names/site.ts";
import type { Link } from "../links/link.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";

const hostsOf = (domains: readonly string[]) => domains.flatMap((domain) => parseHost(domain) ?? []);

/** What a sender's domain is held against: the domains that the mail's reader expects, and those of its other senders. */
export function guardForSender(
  url: string,
  { expected, others }: NonNullable<Link["mail"]>,
  protect: readonly string[] | undefined,
): Guard {
  const guard = new Guard(hostsOf(expected), protect);
  for (const host of hostsOf(others)) guard.addPeer(siteParts(host).registrableDomain);
  const [host] = hostsOf([url.slice(url.lastIndexOf("@") + 1)]);
  const code = host && guard.analyze(host).findings[0]?.code;
  // Honest senders mail from acme-mail.com or acme.email all the time, so beside those domains only a slip of a letter counts.
  return isBorrowing(code) && code !== "typo-host" ? new Guard(null, protect) : guard;
}
