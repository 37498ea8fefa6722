// A teacher's set of questions, as it travels in a link. docs/formats.md describes the format.
import { ASKS, asAsked, BLANK_QUESTION, LONGEST_TEXT, maskQuestion, type Question, STANDARDS } from "@core/exercises";
import { maskEmbedded } from "@core/report";
import * as v from "valibot";

export const MOST_QUESTIONS = 50;
export const LONGEST_TITLE = 120;
/** Characters of the link's `topic`. */
export const LONGEST_SET = 60_000;

const PREFIX = "set.";
const text = v.optional(v.string(), "");

export const QuestionShape = v.object({
  ask: v.picklist(ASKS),
  url: text,
  base: text,
  other: text,
  name: text,
  standard: v.optional(v.picklist(STANDARDS), "whatwg"),
  note: text,
});

const SetShape = v.object({
  version: v.literal(1),
  title: text,
  questions: v.pipe(v.array(QuestionShape), v.nonEmpty()),
});
const Newer = v.object({ version: v.pipe(v.number(), v.gtValue(1)) });

export interface ExerciseSet {
  readonly title: string;
  readonly questions: readonly Question[];
}

export const isSet = (topic: string) => topic.startsWith(PREFIX);

export function maskSet({ title, questions }: ExerciseSet): ExerciseSet {
  return { title: maskEmbedded(title), questions: questions.map(maskQuestion) };
}

/** It is base64url, which mail and chat programs leave whole, and which has no answers in it. */
export function toTopic({ title, questions }: ExerciseSet): string {
  const defaults = new Map(Object.entries(BLANK_QUESTION));
  const short = questions.map((question) =>
    Object.fromEntries(
      Object.entries(asAsked(question)).filter(([key, value]) => key === "ask" || value !== defaults.get(key)),
    ),
  );
  const bytes = new TextEncoder().encode(JSON.stringify({ version: 1, title, questions: short }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(payload: string): unknown {
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

const count = (number: number) => number.toLocaleString("en");

/** A set opens whole or not at all, since a score for a part of it would mislead. */
export function fromTopic(topic: string): ExerciseSet | { readonly problem: string } {
  if (topic.length > LONGEST_SET)
    return { problem: `This exercise is too large: its link may hold up to ${count(LONGEST_SET)} characters.` };
  const found = decode(topic.slice(PREFIX.length));
  if (v.is(Newer, found)) return { problem: "This exercise comes from a newer Hrefscope, and cannot be opened here." };
  const parsed = v.safeParse(SetShape, found, { abortEarly: true });
  if (!parsed.success)
    return { problem: "This exercise link is damaged. It may have been cut short, so ask for the whole link again." };
  const { title, questions } = parsed.output;
  if (questions.length > MOST_QUESTIONS)
    return { problem: `This exercise is too large: it may have up to ${MOST_QUESTIONS} questions.` };
  if (title.length > LONGEST_TITLE || questions.flatMap(Object.values).some(({ length }) => length > LONGEST_TEXT))
    return {
      problem: `This exercise is too large: its title may have up to ${LONGEST_TITLE} characters, and each other text ${count(LONGEST_TEXT)}.`,
    };
  return { title, questions: questions.map(asAsked) };
}
