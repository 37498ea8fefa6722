import type { Rejection } from "./rules.ts";

const DEC_OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const IPV4 = new RegExp(`^${DEC_OCTET}(?:\\.${DEC_OCTET}){3}$`);
const H16 = /[\da-f]{1,4}/iy;
const FUTURE_PREFIX = /^v(?:[\da-f]+(?:\.([\w\-.~!$&'()*+,;=:]*))?)?/i;

/** The IPv4address rule: four decimal numbers up to 255, without leading zeros. */
export function isIpv4Address(host: string): boolean {
  return IPV4.test(host);
}

/** The index at which `address` stops being an IPv6address, or -1. */
function ipv6Fault(address: string): number {
  let elided = address.startsWith("::");
  let index = elided ? 2 : 0;
  let groups = 0;
  while (index < address.length) {
    const room = (elided ? 7 : 8) - groups;
    H16.lastIndex = index;
    if (room === 0 || !H16.test(address)) return index;
    if (address[H16.lastIndex] === ".") {
      const fits = elided ? room >= 2 : room === 2;
      return fits && isIpv4Address(address.slice(index)) ? -1 : index;
    }
    index = H16.lastIndex;
    groups++;
    if (index === address.length) break;
    if (address[index] !== ":" || room === 1) return index;
    index++;
    if (address[index] === ":" && !elided) {
      elided = true;
      index++;
    } else if (index === address.length) {
      return index;
    }
  }
  return elided || groups === 8 ? -1 : address.length;
}

function futureFault(address: string): number {
  const [prefix = "", rest] = FUTURE_PREFIX.exec(address) ?? [];
  return rest && prefix.length === address.length ? -1 : prefix.length;
}

/** Checks a host that starts with "[" (section 3.2.2). */
export function checkIpLiteral(host: string): Rejection | null {
  const close = host.indexOf("]");
  const address = host.slice(1, close < 0 ? undefined : close);
  const future = /^v/i.test(address);
  const fault = future ? futureFault(address) : ipv6Fault(address);
  if (fault >= 0) return { index: fault + 1, rule: future ? "IPvFuture" : "IPv6address" };
  if (close === host.length - 1) return null;
  return { index: close < 0 ? host.length : close + 1, rule: "IP-literal" };
}
