// What curl makes of a host: it decodes a name, and writes an IP address in its usual form.

import { percentDecode } from "../../text/percent.ts";
import { cut, ipv6Groups } from "../strings.ts";

/** One to four numbers, each decimal, octal or hexadecimal. The last fills the bytes that are left. */
function asIpv4(host: string): string | null {
  const parts = host.split(".", 5);
  if (parts.length > 4 || !parts.every((part) => /^(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(part))) return null;
  const numbers = parts.map((part) => Number(/^0\d/.test(part) ? `0o${part}` : part));
  const last = numbers.pop() ?? 0;
  if (numbers.some((number) => number > 255) || last >= 256 ** (4 - numbers.length)) return null;
  return [3, 2, 1, 0].map((place, index) => numbers[index] ?? Math.floor(last / 256 ** place) % 256).join(".");
}

/** As the C library writes it. */
function shortest(groups: readonly number[]): string {
  const full = `:${groups.map((group) => group.toString(16)).join(":")}:`;
  const [high = 0, low = 0] = groups.slice(6);
  const quad = [high >> 8, high & 255, low >> 8, low & 255].join(".");
  if (full.startsWith(":0:0:0:0:0:ffff:")) return `::ffff:${quad}`;
  if (full.startsWith(":0:0:0:0:0:0:") && high !== 0) return `::${quad}`;
  const longest = (full.match(/(?::0){2,}(?=:)/g) ?? []).reduce(
    (best, run) => (run.length > best.length ? run : best),
    "",
  );
  return (longest ? full.replace(`${longest}:`, "::") : full).replace(/^:(?!:)|(?<!:):$/g, "");
}

function asIpv6(host: string): string | null {
  const [address, zone] = cut(host.slice(1, -1), "%");
  const groups = host.endsWith("]") ? ipv6Groups(address) : null;
  if (groups === null || (zone !== null && !/^(?:25)?[^\]]{1,15}$/.test(zone))) return null;
  const short = shortest(groups);
  return `[${short.length < address.length ? short : address}]`;
}

/** Null for a refusal. */
export function curlHost(written: string, newer: boolean): string | null {
  if (written.startsWith("[")) return asIpv6(written);
  const host = percentDecode(written);
  if (host === "" || /[\0- /:#?!@{}[\]\\$'"^`*<>=;,+&()]/.test(host) || (newer && host.includes("%"))) return null;
  return (newer && written.includes("X") ? null : asIpv4(written)) ?? host;
}
