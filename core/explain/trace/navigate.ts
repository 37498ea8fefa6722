import { overlaps, type Span } from "../../span.ts";
import type { State } from "../../whatwg/parser.ts";
import { trimmedSpan } from "../../whatwg/source.ts";
import { urlStandardLink } from "../../whatwg/validation-errors.ts";
import { applyChange, initialVariables, type Variables } from "./changes.ts";
import type { Step, Trace } from "./step.ts";

/** The buffer and the URL record after the step at `index`. */
export function snapshotAt({ steps }: Trace, index: number): Variables {
  const variables = initialVariables();
  for (const { changes } of steps.slice(0, index + 1)) {
    for (const change of changes) applyChange(variables, change);
  }
  return variables;
}

/** Neighbouring steps of one state, or of the host parser. */
export interface Run {
  readonly name: string;
  readonly state: State | null;
  /** Indexes into the steps; both belong to the run. */
  readonly first: number;
  last: number;
  /** All that its steps read. */
  read: Span;
  errorCount: number;
}

function runName({ state, host }: Step): string {
  if (host !== null) return "host parser";
  return state === null ? "start" : `${state} state`;
}

export function runsOf({ steps }: Trace): Run[] {
  const runs: Run[] = [];
  for (const [index, step] of steps.entries()) {
    const { state, pointer, errors } = step;
    const name = runName(step);
    const run = runs.at(-1);
    if (run?.name === name) {
      run.last = index;
      run.read = { start: run.read.start, end: pointer.end };
      run.errorCount += errors.length;
    } else {
      runs.push({ name, state, first: index, last: index, read: pointer, errorCount: errors.length });
    }
  }
  return runs;
}

const HOST_ANCHORS = {
  "percent-decoding": "concept-host-parser",
  "IDNA mapping": "concept-domain-to-ascii",
  punycode: "concept-domain-to-ascii",
  "domain check": "concept-domain-to-ascii",
  "IPv4 parts": "concept-ipv4-parser",
  "IPv4 number": "ipv4-number-parser",
  "IPv4 sum": "concept-ipv4-parser",
  "IPv6 pieces": "concept-ipv6-parser",
  "IPv6 compression": "concept-ipv6-serializer",
  "opaque host": "concept-opaque-host-parser",
};

/** The part of the standard that a step carries out. */
export function sectionOf(step: Step): { title: string; href: string } {
  const { state, host } = step;
  if (host !== null) return { title: `host parser: ${host.stage}`, href: urlStandardLink(HOST_ANCHORS[host.stage]) };
  if (state === null) return { title: "basic URL parser", href: urlStandardLink("concept-basic-url-parser") };
  // The opaque path state keeps the anchor of its former name.
  const anchor = state === "opaque path" ? "cannot-be-a-base-url-path" : state.replaceAll(" ", "-");
  return { title: runName(step), href: urlStandardLink(`${anchor}-state`) };
}

/** The first step after `from` that passes `test`, going round at the end. */
function findNext({ steps }: Trace, from: number, test: (step: Step) => boolean): number | null {
  const later = steps.findIndex((step, index) => index > from && test(step));
  const found = later >= 0 ? later : steps.findIndex(test);
  return found >= 0 ? found : null;
}

export function nextError(trace: Trace, from: number): number | null {
  return findNext(trace, from, ({ errors }) => errors.length > 0);
}

/**
 * The first step that reads the character at `offset`, or the next one if step `from` reads it already.
 * The offset after the input stands for its end. A character that no state reads was either removed
 * at the start, or lies beyond the last step.
 */
export function stepReading(trace: Trace, offset: number, from: number): number {
  const { input, steps } = trace;
  const { start, end } = trimmedSpan(input);
  // This comes first, since a step that takes two characters also spans a tab that stood between them.
  if (offset < input.length && (offset < start || offset >= end || /[\t\n\r]/.test(input.charAt(offset)))) return 0;
  const reads = ({ state, host, pointer }: Step) =>
    state !== null &&
    host === null &&
    (offset === input.length ? pointer.start === pointer.end : overlaps(pointer, { start: offset, end: offset + 1 }));
  const current = steps[from];
  return findNext(trace, current && reads(current) ? from : 0, reads) ?? steps.length - 1;
}
