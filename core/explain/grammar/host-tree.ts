import { isIpv4Address } from "../../rfc3986/ip-literal.ts";
import type { Span } from "../../span.ts";
import { encodedNode, matchesIn, node, type RuleNode } from "./nodes.ts";

function ipv4Node(input: string, span: Span): RuleNode {
  const octets = matchesIn(input, span, /\d+/g).map((octet) => node("dec-octet", octet));
  return node("IPv4address", span, octets);
}

function ipv6Node(input: string, span: Span): RuleNode {
  const groups = matchesIn(input, span, /[^:]+/g).map((group) =>
    isIpv4Address(input.slice(group.start, group.end)) ? ipv4Node(input, group) : node("h16", group),
  );
  // ls32 is the last 32 bits, where they are written out with no "::" among them.
  const low = groups.slice(groups.at(-1)?.rule === "IPv4address" ? -1 : -2);
  const lowSpan = { start: low[0]?.start ?? span.end, end: span.end };
  const lowText = input.slice(lowSpan.start, lowSpan.end);
  if (lowText.includes("::") || !/[:.]/.test(lowText)) return node("IPv6address", span, groups);
  return node("IPv6address", span, [...groups.slice(0, -low.length), node("ls32", lowSpan, low)]);
}

/** Section 3.2.2. The first alternative that matches wins, so 1.2.3.4 is no reg-name. */
export function hostNode(input: string, span: Span): RuleNode {
  const host = input.slice(span.start, span.end);
  if (!host.startsWith("[")) {
    return node("host", span, [isIpv4Address(host) ? ipv4Node(input, span) : encodedNode("reg-name", input, span)]);
  }
  const close = host.indexOf("]");
  const inside = { start: span.start + 1, end: close < 0 ? span.end : span.start + close };
  const address = /^\[v/i.test(host) ? node("IPvFuture", inside) : ipv6Node(input, inside);
  return node("host", span, [node("IP-literal", span, [address])]);
}
