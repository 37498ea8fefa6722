// Everything that the search can find.
import { findTerms } from "../inspector/glossary/find-terms.ts";
import { TERM_NAMES, TERMS, type TermName } from "../inspector/glossary/terms.ts";
import { LESSONS } from "../lessons/course.ts";
import type { Lesson, Section } from "../lessons/lesson.ts";
import { ENTRIES, type Entry } from "./entries.ts";
import { TOOLS, type Tool } from "./tools.ts";

export interface SectionAt {
  readonly lesson: Lesson;
  readonly section: Section;
  /** From 1, as in a link's `step`. */
  readonly number: number;
}

interface Searchable {
  readonly id: string;
  readonly title: string;
  readonly questions: readonly string[];
  readonly text: string;
}

export type Answer = Searchable &
  (
    | ({ readonly kind: "section" } & SectionAt)
    | { readonly kind: "term"; readonly name: TermName }
    | { readonly kind: "entry"; readonly entry: Entry }
    | { readonly kind: "tool"; readonly tool: Tool }
  );

const SECTIONS: readonly SectionAt[] = LESSONS.flatMap((lesson) =>
  lesson.sections.map((section, index) => ({ lesson, section, number: index + 1 })),
);

/** The terms that a section defines, which it has in bold. */
export function definedIn({ text }: Section): TermName[] {
  const bold = text.join(" ").match(/\*\*.+?\*\*/g) ?? [];
  return bold.flatMap((words) => findTerms(words)[0]?.name ?? TERM_NAMES.filter((name) => words === `**${name}**`));
}

export const placeOf = ({ lesson, number }: SectionAt) =>
  ({ page: "lessons", topic: lesson.id, step: number }) as const;

const TAUGHT_IN = new Map(SECTIONS.flatMap((at) => definedIn(at.section).map((name) => [name, placeOf(at)] as const)));

export const placeTeaching = (name: TermName) => TAUGHT_IN.get(name);

export function answerOf(entry: Entry): Answer {
  const { code, title, explanation } = entry;
  return { kind: "entry", entry, id: code, title, questions: [code], text: explanation };
}

export const ANSWERS: readonly Answer[] = [
  ...SECTIONS.map(({ lesson, section, number }): Answer => {
    const { heading: title, answers: questions, text } = section;
    const id = `${lesson.id}/${number}`;
    return { kind: "section", lesson, section, number, id, title, questions, text: [lesson.title, ...text].join(" ") };
  }),
  ...TERM_NAMES.map(
    (name): Answer => ({ kind: "term", name, id: `term/${name}`, title: name, questions: [], text: TERMS[name] }),
  ),
  ...Object.entries(TOOLS).map(([name, tool]): Answer => {
    const { title, answers: questions, text } = tool;
    return { kind: "tool", tool, id: `tool/${name}`, title, questions, text };
  }),
  ...ENTRIES.map(answerOf),
];
