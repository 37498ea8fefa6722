import * as v from "valibot";

const Short = v.pipe(v.string(), v.maxLength(1000));
const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(1));

/** What a framework has recorded of an element or of a component around it. It comes from the page, so it is checked. */
export const Clue = v.object({
  component: v.optional(Short),
  file: v.optional(Short),
  line: v.optional(Count),
  column: v.optional(Count),
  /** In place of a file: the stack of an error that was made where the element was written. */
  stack: v.optional(v.pipe(v.string(), v.maxLength(4000))),
});

export type Clue = v.InferOutput<typeof Clue>;

/** It is sent to the page as text, so it may use nothing but its argument. The innermost clue comes first. */
export type ReadClues = (element: Element) => Clue[];
