import { domainToUnicode } from "../../whatwg/host/idna.ts";
import { nameOf } from "../names/site.ts";
import { skeletonOf } from "../unicode/readings.ts";

/** Why a domain is guarded. Where a host imitates two equally well, the earlier source is named. */
export const TARGET_SOURCES = ["protected", "own", "well-known", "peer"] as const;

export interface Target {
  readonly ascii: string;
  readonly unicode: string;
  /** The first label, in Unicode. */
  readonly name: string;
  readonly source: (typeof TARGET_SOURCES)[number];
}

/** A target whose skeleton, or whose name's skeleton, ends at some prefix. */
export interface Ending {
  readonly target: Target;
  readonly whole: boolean;
  /** The targets, this one among them, with a name of its length and, if it is whole, its suffix. */
  readonly rivals: { readonly count: number };
}

/** The domains that a host is held against. */
export interface Watchlist {
  /** The user's domains, and the page's own. */
  readonly chosen: Targets;
  readonly wellKnown: Targets;
  readonly peers: Targets;
}

/** A node of a trie of skeletons. Most have one child, so only the further ones cost a Map. */
export class Prefix {
  readonly length: number;
  endings: Ending[] | null = null;
  readonly #unit: number;
  #first: Prefix | undefined;
  #others: Map<number, Prefix> | undefined;

  constructor(unit = 0, length = 0) {
    this.#unit = unit;
    this.length = length;
  }

  #child(unit: number): Prefix | undefined {
    return this.#first !== undefined && this.#first.#unit === unit ? this.#first : this.#others?.get(unit);
  }

  /** Undefined if no skeleton goes on so. */
  follow(skeleton: string): Prefix | undefined {
    let prefix: Prefix | undefined = this;
    for (let index = 0; prefix && index < skeleton.length; index++) prefix = prefix.#child(skeleton.charCodeAt(index));
    return prefix;
  }

  extend(skeleton: string): Prefix {
    let prefix: Prefix = this;
    for (let index = 0; index < skeleton.length; index++) {
      const unit = skeleton.charCodeAt(index);
      prefix = prefix.#child(unit) ?? prefix.#adopt(new Prefix(unit, prefix.length + 1));
    }
    return prefix;
  }

  #adopt(child: Prefix): Prefix {
    if (this.#first === undefined) this.#first = child;
    else this.#others = (this.#others ?? new Map()).set(child.#unit, child);
    return child;
  }

  *children(): Generator<Prefix> {
    if (this.#first !== undefined) yield this.#first;
    yield* this.#others?.values() ?? [];
  }

  end(ending: Ending): void {
    this.endings ??= [];
    this.endings.push(ending);
  }
}

/** Domains filed by skeleton, so that a host is compared with all of them in one walk. */
export class Targets {
  readonly domains = new Map<string, Target>();
  /** The names that count without their suffix too. */
  readonly names = new Set<string>();
  readonly root = new Prefix();
  readonly #rivals = new Map<string, { count: number }>();

  #end(prefix: Prefix, target: Target, whole: boolean): void {
    const outline = target.name.length + (whole ? target.unicode.slice(target.name.length) : "");
    const rivals = this.#rivals.get(outline) ?? { count: 0 };
    rivals.count++;
    this.#rivals.set(outline, rivals);
    prefix.end({ target, whole, rivals });
  }

  /** Returns false for a domain that is filed already. */
  add(ascii: string, source: Target["source"], byName = true): boolean {
    if (this.domains.has(ascii)) return false;
    const unicode = domainToUnicode(ascii);
    const name = nameOf(unicode);
    const target = { ascii, unicode, name, source };
    this.domains.set(ascii, target);

    const file = (from: Prefix, text: string) => from.extend(Array.from(text, skeletonOf).join(""));
    const afterName = file(this.root, name);
    this.#end(file(afterName, unicode.slice(name.length)), target, true);
    // A name under several suffixes stands for the first of them.
    if (byName && !this.names.has(name)) {
      this.names.add(name);
      this.#end(afterName, target, false);
    }
    return true;
  }
}
