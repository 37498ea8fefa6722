export const FAILURES = ["cancelled", "blocked", "failed", "cors"] as const;

/** Why an answer to a check says nothing about the link. docs/checking.md explains each. */
export const DOUBTS = [
  "sign-in",
  "challenge",
  "busy",
  "timeout",
  "leaves-site",
  "action",
  "catch-all",
  "unlogged",
  "policy",
] as const;

export type Doubt = (typeof DOUBTS)[number];

/** What came back when a link was requested: by the page, or by a check that the user started. */
export interface Answer {
  /** 0 if there was none, or if the browser does not tell. */
  readonly status: number;
  /** Why there was none, or why the page did not get it, where the browser tells. */
  readonly failure?: (typeof FAILURES)[number] | undefined;
  /** Its media type, without parameters. */
  readonly type?: string | undefined;
  /** What the browser asked for, such as "image" or "fetch"; or "check". */
  readonly kind?: string | undefined;
  readonly doubt?: Doubt | undefined;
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

export const finalAnswer = (first: Answer | undefined) => answersIn(first).at(-1);

/** The status at the end of a chain of redirects; undefined if there was no request. */
export const finalStatus = (first: Answer | undefined) => finalAnswer(first)?.status;

/** Such as "404", "301 → 200" or "blocked"; "" if nothing is known. */
export function describeAnswer(first: Answer | undefined): string {
  const steps = answersIn(first).flatMap(
    ({ status, failure }) => (failure === "cors" ? "CORS error" : status || failure) ?? [],
  );
  return (steps.length > 2 ? [steps[0], steps.at(-1)] : steps).join(" → ");
}

/** True for a finding that rests on what came back, and not on the link's text. */
export const restsOnAnswer = (code: string) =>
  /^(?:failed-request|cors-blocked|page-in-place|undecodable-image)$/.test(code);
