// A list of domains to protect, as a person or a spreadsheet writes it.
import { protectedHost } from "../host/protected.ts";

export interface DomainList {
  /** Each once. */
  readonly domains: readonly string[];
  /** What names no domain that can be registered, with its line from 1. */
  readonly refused: readonly { readonly entry: string; readonly line: number }[];
}

/** Entries are parted by spaces, commas, semicolons or lines. Comments, quotes, ranks and a heading row are passed over. */
export function readDomainList(text: string): DomainList {
  const domains = new Set<string>();
  const refused = [];
  const lines = text.split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    const entries = line.replace(/(?:^|\s)#.*/, "").match(/[^\s,;"']+/g) ?? [];
    if (index === 0 && lines.length > 1 && /^[a-z_\s,;"]*\b(?:domain|host|site|url)[a-z_\s,;"]*$/i.test(line)) continue;
    for (const entry of entries) {
      if (entries.length > 1 && /^\d+$/.test(entry)) continue;
      const host = protectedHost(entry);
      if (host === null) refused.push({ entry, line: index + 1 });
      else domains.add(host);
    }
  }
  return { domains: [...domains], refused };
}
