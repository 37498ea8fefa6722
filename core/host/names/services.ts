import { largeTables } from "../large-tables.ts";
import { withoutRootDot } from "./site.ts";

const words = (list: string) => list.trim().split(/\s+/);

let opaque: ReadonlySet<string> | undefined;
let owners: ReadonlyMap<string, number> | undefined;

/** True for a shortener or a counter of clicks. */
export function hidesDestination(host: string): boolean {
  opaque ??= new Set(words(largeTables().OPAQUE));
  const labels = withoutRootDot(host).split(".").slice(-4);
  return labels.some((_, index) => opaque?.has(labels.slice(index).join(".")));
}

function ownerOf(domain: string): number | undefined {
  owners ??= new Map(
    largeTables()
      .ALIASES.split("\n")
      .flatMap((line, owner) => words(line).map((name) => [name, owner])),
  );
  return owners.get(domain);
}

export function hasAliases(domain: string): boolean {
  return ownerOf(domain) !== undefined;
}

/** True for two registrable domains that are one owner's names for the same site. */
export function areAliases(a: string, b: string): boolean {
  return hasAliases(a) && ownerOf(a) === ownerOf(b);
}
