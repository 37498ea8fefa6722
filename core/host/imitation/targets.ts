import { isAscii } from "../../text/percent.ts";
import { domainToUnicode } from "../../whatwg/host/idna.ts";
import { nameOf } from "../names/site.ts";
import { skeletonOf, spell } from "../unicode/readings.ts";
import { SlipIndex } from "./slip-index.ts";
import { TrieNode } from "./trie.ts";

/** Why a domain is guarded. Where a host imitates two equally well, the earlier source is named. */
export const TARGET_SOURCES = ["protected", "own", "well-known", "peer", "popular"] as const;

export interface Target {
  readonly ascii: string;
  readonly unicode: string;
  /** The first label, in Unicode. */
  readonly name: string;
  readonly source: (typeof TARGET_SOURCES)[number];
}

/** A target whose skeleton, or whose name's skeleton, ends at some node of the trie. */
export interface Ending {
  readonly target: Target;
  readonly whole: boolean;
  /** The targets, this one among them, with a name of its length and, if it is whole, its suffix. */
  readonly sameLength: { readonly count: number };
}

/** The domains that a host is held against, beside the popular ones. */
export interface Watchlist {
  /** The user's domains, the page's own, and the well-known ones. */
  readonly guarded: readonly Targets[];
  readonly peers: Targets;
}

const skeleton = (text: string) => (isAscii(text) ? spell(text) : Array.from(text, skeletonOf).join(""));

/** Domains filed by skeleton, so that a host is compared with all of them in one walk. */
export class Targets {
  readonly domains = new Map<string, Target>();
  /** The names that count without their suffix too. A name under several suffixes stands for the first of them. */
  readonly names = new Map<string, Target>();
  readonly root = new TrieNode<Ending>();
  /** How many names there are of each length, under each suffix and under none. */
  readonly #counts = new Map<string, { count: number }>();
  #slips: SlipIndex | undefined;

  #file(target: Target, whole: boolean): void {
    const text = whole ? target.unicode : target.name;
    const lengthAndSuffix = `${target.name.length}${text.slice(target.name.length)}`;
    const sameLength = this.#counts.get(lengthAndSuffix) ?? { count: 0 };
    this.#counts.set(lengthAndSuffix, sameLength);
    sameLength.count++;
    this.root.file(skeleton(text), { target, whole, sameLength });
  }

  /** Returns false for a domain that is filed already. */
  add(ascii: string, source: Target["source"], byName = true): boolean {
    if (this.domains.has(ascii)) return false;
    const unicode = domainToUnicode(ascii);
    const target = { ascii, unicode, name: nameOf(unicode), source };
    this.domains.set(ascii, target);
    this.#slips = undefined;
    this.#file(target, true);
    if (byName && !this.names.has(target.name)) {
      this.names.set(target.name, target);
      this.#file(target, false);
    }
    return true;
  }

  /** A further name of a filed domain, which counts only as it is spelled. */
  addNickname(name: string, domain: string): void {
    const target = this.domains.get(domain);
    if (target !== undefined) this.names.set(name, { ...target, name });
  }

  /** The target of this name, which may be split by hyphens: wells-fargo. */
  named(text: string): Target | undefined {
    return this.names.get(text) ?? this.names.get(text.replaceAll("-", ""));
  }

  /** The targets whose name is one slip of the keyboard from this one. */
  near(name: string): readonly Target[] {
    if (this.domains.size === 0) return [];
    this.#slips ??= new SlipIndex(this.domains.values());
    return this.#slips.near(name);
  }
}
