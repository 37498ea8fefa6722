import * as v from "valibot";
import type { Question } from "../lessons/lesson.ts";
import { keyFor } from "./key.ts";

export const SavedPrediction = v.object({
  /** Null is the choice "absent". */
  guess: v.optional(v.nullable(v.string())),
  revealed: v.optional(v.boolean(), false),
  /** Whether the guess was right when the answer was first revealed to one. */
  right: v.optional(v.boolean()),
});

export function predictionKey({ example, standard }: Question) {
  return keyFor("prediction", [example.url, example.base ?? "", example.other ?? "", standard]);
}
