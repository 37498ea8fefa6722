import { addressKind, isUnder } from "./site.ts";

export type AddressScope = "loopback" | "private" | "link-local";

function ipv4Scope(first: number, second: number): AddressScope | null {
  // 0.0.0.0 is "this host", and reaches the loopback interface on most systems.
  if (first === 127 || first === 0) return "loopback";
  if (first === 169 && second === 254) return "link-local";
  const rfc1918 = first === 10 || (first === 172 && second >> 4 === 1) || (first === 192 && second === 168);
  const carrierNat = first === 100 && second >> 6 === 1;
  return rfc1918 || carrierNat ? "private" : null;
}

function ipv6Scope(host: string): AddressScope | null {
  if (host === "[::1]" || host === "[::]") return "loopback";
  if (/^\[f[cd][\da-f]{2}:/.test(host)) return "private";
  if (/^\[fe[89ab][\da-f]:/.test(host)) return "link-local";
  const mapped = /^\[::ffff:([\da-f]+):[\da-f]+\]$/.exec(host)?.[1];
  if (mapped === undefined) return null;
  const high = Number.parseInt(mapped, 16);
  return ipv4Scope(high >> 8, high & 255);
}

/** Takes a serialized host. Null for one that means the same machine to everyone. */
export function addressScope(host: string): AddressScope | null {
  const kind = addressKind(host);
  if (kind === "ipv6") return ipv6Scope(host);
  if (kind === "domain") return isUnder(host, "localhost") ? "loopback" : null;
  const [first = 0, second = 0] = host.split(".").map(Number);
  return ipv4Scope(first, second);
}
