// Compares the name that a mail shows for its sender with the sender's address.
import { hostNamed } from "../../host/names/in-text.ts";
import { isUnder } from "../../host/names/site.ts";
import { parseHost } from "../../whatwg/host/parse-host.ts";
import type { Subject } from "./check.ts";
import { isSameOwner, sitesIn } from "./text-claim.ts";

/** Services that send a customer's mail from a domain of their own, under the customer's name. */
const MAILING_SERVICES =
  `amazonses.com beehiiv.com brevosend.com buttondown.email ccsend.com convertkit-mail.com createsend.com
  customeriomail.com ghost.io googlegroups.com groups.io hubspotemail.net intercom-mail.com klaviyomail.com mailchimpapp.com
  mailchimpapp.net mailerlite.com mailgun.org mailjet.com mandrillapp.com mcsv.net mlsend.com postmarkapp.com sendgrid.net
  sendinblue.com shopifyemail.com sparkpostmail.com squarespace.info substack.com zendesk.com`.split(/\s+/);

/** A mailing list or a forwarder says whose mail it passes on. */
const PASSED_ON = /\b(?:via|on behalf of)\b/i;

/** The address or the site that a sender's name gives, and the domain that the mail is really from; null if they agree. */
export function falseSender({ reading, text = "", guard, placement }: Subject): { named: string; host: string } | null {
  const { scheme, path } = reading.whatwg.components;
  if (scheme.normalized !== "mailto" || (placement && placement.element !== "sender")) return null;
  const host = parseHost(/^[^,]*@([^@,]+)$/.exec(path.raw ?? "")?.[1] ?? "");
  if (!host) return null;
  const [address, domain = ""] = /[^\s<>"'(@]{1,100}@([\p{L}\p{M}\d.-]{0,252}[\p{L}\p{M}\d])/u.exec(text) ?? [];
  const claimed = address
    ? hostNamed(domain)
    : sitesIn(text, guard, guard.analyze(host)).find(({ host: site, offered }) => offered || guard.knows(site))?.host;
  if (!claimed || isSameOwner(claimed, host, guard)) return null;
  const isService = MAILING_SERVICES.some((service) => isUnder(host, service));
  // Anyone can use such a service or word, so neither excuses the bare name of a well-known site.
  const isExcused =
    (isService || PASSED_ON.test(text)) && (!guard.knows(claimed) || (address !== undefined && PASSED_ON.test(text)));
  return isExcused ? null : { named: address ?? claimed, host };
}
