import { toASCII } from "tr46";
import type { Substitutes } from "./glyphs.ts";

/** Picks one item, from a seeded sequence. */
export type Pick = <Item>(items: readonly Item[]) => Item;

/** Disguises the first label of a domain. What it returns unchanged is drawn again. */
type Disguise = (name: string, suffix: string) => string;

export interface Imitation {
  readonly kind: string;
  readonly target: string;
  readonly unicode: string;
  readonly ascii: string;
}

const ASCII_TRICKS = new Map(Object.entries({ m: ["rn"], w: ["vv"], o: ["0"], l: ["1", "i"], i: ["1", "l"] }));

const WORDS =
  `acorn alder amber anvil aspen badger birch bramble brook cedar cider clover cobalt copper crumb dune elm ember
  fable fern fjord fox glen gorse harbor hazel heron inlet ivy jasper juniper kiln lark linden lumen maple marsh moss nook
  oak onyx opal pebble pixel plum quarry quill reed ridge saffron sloe spruce thistle tulip umber vale walnut willow wren
  yarrow zephyr`.split(/\s+/);
const TRADES = "bank books clinic credit dental farm games labs law mill press school shop studio works 24 365".split(
  " ",
);
const SUFFIXES = "com com com org net io de fr co.uk com.au nl se ru gr jp".split(" ");

export function seeded(seed: number): Pick {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const item = items[Math.floor((state / 2 ** 32) * items.length)];
    if (item === undefined) throw new RangeError("nothing to pick from");
    return item;
  };
}

/** A made-up domain that no list holds. One in three is a single short word. */
export function unlistedDomain(pick: Pick): string {
  return `${pick(WORDS)}${pick(["", pick(TRADES), `-${pick(TRADES)}`])}.${pick(SUFFIXES)}`;
}

function only(substitutes: Substitutes, pattern: RegExp): Substitutes {
  return new Map([...substitutes].map(([ascii, all]) => [ascii, all.filter((letter) => pattern.test(letter))]));
}

export function disguises(drawn: Substitutes, accents: Substitutes, pick: Pick): Record<string, Disguise> {
  const swap = (name: string, substitutes: Substitutes, count: number) => {
    const letters = [...name];
    let open = [...letters.keys()].filter((index) => substitutes.get(name.charAt(index))?.length);
    for (let left = count; left > 0 && open.length > 0; left--) {
      const index = pick(open);
      letters[index] = pick(substitutes.get(name.charAt(index)) ?? []);
      open = open.filter((other) => other !== index);
    }
    return letters.join("");
  };
  const swapping =
    (substitutes: Substitutes, ...counts: number[]): Disguise =>
    (name, suffix) =>
      `${swap(name, substitutes, pick(counts))}.${suffix}`;
  const latin = only(drawn, /\p{sc=Latin}/u);
  const scripts = [/\p{sc=Cyrillic}/u, /\p{sc=Greek}/u, /\p{sc=Armenian}/u].map((script) => only(drawn, script));
  return {
    "Cyrillic, Greek or Armenian, 1 to 3 letters": (name, suffix) => swapping(pick(scripts), 1, 2, 3)(name, suffix),
    "Whole name in one of those scripts": (name, suffix) => {
      const swapped = swap(name, pick(scripts), name.length);
      return `${/[a-z]/.test(swapped) ? name : swapped}.${suffix}`;
    },
    "Accents, 1 to 3 letters": swapping(accents, 1, 2, 3),
    "Hooks, strokes, small capitals, 1 to 3 letters": swapping(latin, 1, 2, 3),
    "Any script, 1 letter": swapping(drawn, 1),
    "Any script, 2 to 4 letters": swapping(drawn, 2, 3, 4),
    "ASCII: rn, vv, 0, 1, i, l": swapping(ASCII_TRICKS, 1, 1, 2),
    "Domain as a subdomain": (name, suffix) => `${name}.${suffix}.${pick(["", "login."])}${unlistedDomain(pick)}`,
  };
}

/** `count` imitations of each kind, half of them with "www.". */
export function imitate(
  kinds: Record<string, Disguise>,
  nextTarget: () => string,
  count: number,
  pick: Pick,
): Imitation[] {
  return Object.entries(kinds).flatMap(([kind, disguise]) => {
    const made: Imitation[] = [];
    for (let tries = 0; made.length < count; tries++) {
      if (tries > count * 1000) throw new Error(`This font has too few look-alikes for "${kind}"`);
      const target = nextTarget();
      const dot = target.indexOf(".");
      const domain = disguise(target.slice(0, dot), target.slice(dot + 1));
      const unicode = pick(["", "www."]) + domain;
      const ascii = domain === target ? null : toASCII(unicode, { checkBidi: true, verifyDNSLength: true });
      if (ascii !== null) made.push({ kind, target, unicode, ascii });
    }
    return made;
  });
}
