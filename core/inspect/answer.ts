/** What came back when the browser requested a link. Hrefscope itself requests nothing. */
export interface Answer {
  /** 0 if there was none, or if the browser does not tell. */
  readonly status: number;
  /** Why there was none, where the browser tells. */
  readonly failure?: "cancelled" | "blocked" | "failed" | undefined;
  /** A redirect's `Location`, as it was written. */
  readonly location?: string | undefined;
  /** The answer at that location; "loop" if the chain has been there before. */
  readonly next?: Answer | "loop" | undefined;
}

/** The answers along a chain of redirects. */
export function answersIn(first: Answer | undefined): Answer[] {
  const answers = [];
  for (let answer: Answer["next"] = first; typeof answer === "object"; answer = answer.next) answers.push(answer);
  return answers;
}

/** The status at the end of a chain of redirects; undefined if there was no request. */
export const finalStatus = (first: Answer | undefined) => answersIn(first).at(-1)?.status;

/** Such as "404", "301 → 200" or "blocked"; "" if nothing is known. */
export function describeAnswer(first: Answer | undefined): string {
  const steps = answersIn(first).flatMap(({ status, failure }) => (status || failure) ?? []);
  return (steps.length > 2 ? [steps[0], steps.at(-1)] : steps).join(" → ");
}
