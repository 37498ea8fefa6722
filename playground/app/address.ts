import { maskEmbedded, maskUrl } from "@core/report";
import { escapesOf } from "@core/text";
import { type InspectorState, VIEWS } from "../inspector/state.ts";

export const PAGES = ["inspect", "lessons", "exercises", "reference", "encoding", "links", "settings"] as const;

/** The topic of the Exercises page on which a teacher writes a set. */
export const WRITING = "write";

export type PageName = (typeof PAGES)[number];

export interface Place extends InspectorState {
  readonly page: PageName;
  /** The open lesson, the exercises, the reference's search, or the characters of the encoding table. */
  readonly topic: string;
  /** What the link showed where it was found. */
  readonly text: string;
  /** Shown in a frame, without the navigation. */
  readonly embed: boolean;
}

const BLANK: Place = {
  page: "inspect",
  topic: "",
  text: "",
  url: "",
  base: "",
  other: "",
  view: "errors",
  pinned: false,
  step: 0,
  embed: false,
};

export const OPENING: Place = { ...BLANK, url: "https://www.example.com/books/search?q=urls#results" };

/** Form encoding, in which a lone surrogate is kept. */
const encode = (text: string) =>
  text.replace(/[^\w*.-]/gu, (character) => (character === " " ? "+" : escapesOf(character)));

/** Decodes what it can, and calls `onDamage` for the rest, which stays as it is. */
function decode(text: string, onDamage: () => void): string {
  return text.replace(
    /\+|%ED%([AB][\dA-F])%([89AB][\dA-F])|%[CD][\dA-F]%[\dA-F]{2}|%E[\dA-F](?:%[\dA-F]{2}){2}|%F[\dA-F](?:%[\dA-F]{2}){3}|%(?:[\dA-F]{2})?/gi,
    (unit, high?: string, low?: string) => {
      if (unit === "+") return " ";
      if (high && low)
        return String.fromCharCode(0xd000 | ((Number.parseInt(high, 16) & 63) << 6) | (Number.parseInt(low, 16) & 63));
      try {
        return decodeURIComponent(unit);
      } catch {
        onDamage();
        return unit;
      }
    },
  );
}

/** The fragment for a place, without "#". Passwords are masked unless they are revealed. */
export function toFragment(place: Place, revealed: boolean): string {
  const shown = revealed
    ? place
    : {
        ...place,
        url: maskUrl(place.url),
        base: maskUrl(place.base),
        other: maskUrl(place.other),
        text: maskEmbedded(place.text),
        topic: place.page === "reference" ? maskEmbedded(place.topic) : place.topic,
      };
  // A link to another page need not carry the opening example.
  const needsUrl = place.page === "inspect" || place.url !== OPENING.url || place.base !== "";
  const keys = (["url", "base", "text", "other", "view", "step", "page", "topic"] as const).filter((key) =>
    key === "url" ? needsUrl : (key === "view" && shown.pinned) || shown[key] !== BLANK[key],
  );
  const masked = keys.some((key) => shown[key] !== place[key]) ? ["masked=1"] : [];
  const embed = place.embed ? ["embed=1"] : [];
  return [...keys.map((key) => `${key}=${encode(String(shown[key]))}`), ...masked, ...embed, "v=1"].join("&");
}

/** Reads as much of a fragment as makes sense, and says what did not. */
export function fromFragment(fragment: string): { place: Place; problem: string | null } {
  if (fragment === "") return { place: OPENING, problem: null };
  let damaged = false;
  const onDamage = () => {
    damaged = true;
  };
  const fields = new Map<string, string>();
  // Someone who adds embed=1 to a link by hand may put any delimiter before it.
  for (const pair of fragment.replace(/(?<=(?:^|&)v=\d+)[?#](?=embed=1$)/, "&").split("&")) {
    const equals = pair.indexOf("=");
    if (equals > 0) fields.set(pair.slice(0, equals), decode(pair.slice(equals + 1), onDamage));
    else if (pair !== "") onDamage();
  }
  const oneOf = <Value extends string>(key: string, values: readonly Value[], fallback: Value) => {
    const value = values.find((candidate) => candidate === (fields.get(key) ?? fallback));
    if (value === undefined) onDamage();
    return value ?? fallback;
  };
  const step = /^\d{1,9}$/.test(fields.get("step") ?? "0") ? Number(fields.get("step") ?? 0) : null;
  if (step === null || !Object.keys(BLANK).some((key) => fields.has(key))) onDamage();
  const place: Place = {
    page: oneOf("page", PAGES, BLANK.page),
    view: oneOf("view", VIEWS, BLANK.view),
    pinned: fields.get("view") === "errors",
    step: step ?? 0,
    topic: fields.get("topic") ?? "",
    url: fields.get("url") ?? (fields.has("base") ? "" : OPENING.url),
    base: fields.get("base") ?? "",
    text: fields.get("text") ?? "",
    other: fields.get("other") ?? "",
    embed: fields.get("embed") === "1",
  };
  if ((fields.get("v") ?? "1") !== "1")
    return { place, problem: "This link comes from a newer Hrefscope, so parts of it may be missing here." };
  if (damaged) return { place, problem: "This link is damaged. What could be read of it is shown." };
  return {
    place,
    problem: fields.has("masked")
      ? "A token or password was left out of this link, and asterisks stand in for it."
      : null,
  };
}
