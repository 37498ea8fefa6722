import { addressParser, decodeWords, type Header } from "postal-mime";
import type { Link } from "../link.ts";

const SENDERS = new Map([
  ["from", "From"],
  ["sender", "Sender"],
  ["reply-to", "Reply-To"],
]);
/** A mail to a crowd names more, and its recipients' domains then tell little. */
export const MOST_ADDRESSES = 20;

const domainOf = (address: string) => address.slice(address.lastIndexOf("@") + 1).toLowerCase();

/** A link for each address that a mail claims to come from, or that a reply would go to. One more than MOST_ADDRESSES shows a cut. */
export function sendersIn(headers: readonly Header[]): Link[] {
  const named = (wanted: RegExp) =>
    headers
      .filter(({ key }) => wanted.test(key))
      .flatMap(({ key, value }) =>
        addressParser(value, { flatten: true }).flatMap(({ address = "", name }) =>
          /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(address) ? { key, address, name: decodeWords(name) } : [],
        ),
      )
      .slice(0, MOST_ADDRESSES + 1);
  const senders = named(/^(?:from|sender|reply-to)$/);
  const recipients = named(/^(?:to|cc|delivered-to)$/);
  const domains = (list: typeof senders) => [...new Set(list.map(({ address }) => domainOf(address)))];
  const from = senders.filter(({ key }) => key === "from");
  return senders.map(({ key, address, name }) => ({
    url: `mailto:${address}`,
    element: "sender",
    attribute: SENDERS.get(key) ?? key,
    role: "navigation",
    text: name.slice(0, 300),
    // Of two addresses that look alike, the one in From is what the reader sees, and so the one that is imitated.
    mail: { expected: domains(key === "from" ? recipients : [...from, ...recipients]), others: domains(senders) },
  }));
}
