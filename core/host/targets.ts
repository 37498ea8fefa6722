import { domainToUnicode } from "../whatwg/host/idna.ts";
import { skeletonOf } from "./readings.ts";
import { nameOf } from "./site.ts";

/** Why a domain is guarded, from the most trusted reason to the least. */
export type TargetSource = "protected" | "well-known" | "own" | "peer";

export interface Target {
  readonly ascii: string;
  readonly unicode: string;
  /** The first label, in Unicode. */
  readonly name: string;
  readonly source: TargetSource;
}

/** A target whose skeleton, or whose name's skeleton, ends at some prefix. */
export interface Ending {
  readonly target: Target;
  readonly whole: boolean;
}

const NO_ENDINGS: readonly Ending[] = [];

/** Domains filed under every prefix of their skeletons, so that a host is compared with all of them in one walk. */
export class Targets {
  readonly domains = new Map<string, Target>();
  readonly names = new Map<string, Target>();
  readonly #prefixes = new Map<string, readonly Ending[]>();

  /** Returns false for a domain that is filed already. */
  add(ascii: string, source: TargetSource, byName = true): boolean {
    if (this.domains.has(ascii)) return false;
    const unicode = domainToUnicode(ascii);
    const target = { ascii, unicode, name: nameOf(unicode), source };
    const endAt = (prefix: string, whole: boolean) =>
      this.#prefixes.set(prefix, [...(this.#prefixes.get(prefix) ?? []), { target, whole }]);
    // A name under several suffixes stands for the first of them.
    const named = byName && !this.names.has(target.name);
    this.domains.set(ascii, target);
    if (named) this.names.set(target.name, target);

    let prefix = "";
    for (const character of unicode) {
      if (character === "." && named && !prefix.includes(".")) endAt(prefix, false);
      for (const unit of skeletonOf(character)) {
        prefix += unit;
        if (!this.#prefixes.has(prefix)) this.#prefixes.set(prefix, NO_ENDINGS);
      }
    }
    endAt(prefix, true);
    return true;
  }

  /** Undefined if no skeleton starts so. */
  at(prefix: string): readonly Ending[] | undefined {
    return this.#prefixes.get(prefix);
  }
}
