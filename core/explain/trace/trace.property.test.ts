import fc from "fast-check";
import { expect, test } from "vitest";
import { baseLike, check, hostLike, urlLike } from "../../testing/generators.ts";
import { showHidden } from "../../text/visible.ts";
import { runParser } from "../../whatwg/parser.ts";
import { serialize } from "../../whatwg/record.ts";
import { applyChange, initialVariables } from "./changes.ts";
import { runsOf, snapshotAt, stepReading } from "./navigate.ts";
import { traceUrl } from "./trace.ts";
import { TRANSITIONS } from "./transitions.ts";

const inputs = fc.oneof(
  { weight: 4, arbitrary: urlLike },
  { weight: 1, arbitrary: hostLike.map((host) => `http://${host}/`) },
);
const bases = fc.option(baseLike, { nil: undefined, freq: 3 });
const encodings = fc.constantFrom("utf-8", "windows-1252", "shift_jis", "iso-2022-jp", "gb18030");

function checkTraces(assertion, runs = 1000) {
  check(
    fc.property(inputs, bases, encodings, (input, base, encoding) => {
      assertion(traceUrl(input, { base, encoding }), { base: base && runParser(base).url, encoding });
    }),
    runs,
  );
}

/** What the machine holds after each run of a state, copied whole. */
function watch(input, options) {
  const seen = [];
  const step = ({ url, buffer, c }) => seen.push({ variables: structuredClone({ ...url, buffer }), c });
  runParser(input, { ...options, tracer: { step, hostStep() {} } });
  return seen;
}

const ofStates = ({ steps }) => steps.filter(({ state, host }) => state !== null && host === null);

test("the last record, the errors and the result equal those of an untraced parse", () => {
  checkTraces((trace, options) => {
    const { url, errors, outcome } = runParser(trace.input, options);
    const { buffer: _, ...record } = snapshotAt(trace, trace.steps.length - 1);
    expect(record).toEqual(url);
    expect(trace.steps.flatMap((step) => step.errors)).toEqual(errors);
    expect(trace.href).toBe(outcome === "done" ? serialize(url) : null);
  }, 3000);
});

test("replaying the changes gives the parser's own buffer and record at every step", () => {
  checkTraces((trace, options) => {
    const variables = initialVariables();
    const replayed = ofStates(trace).map(({ changes }) => {
      for (const change of changes) applyChange(variables, change);
      return JSON.stringify(variables);
    });
    expect(replayed).toEqual(watch(trace.input, options).map((seen) => JSON.stringify(seen.variables)));
  }, 500);
});

test("each pointer is the offset, in the input as given, of the code point that the parser read", () => {
  const anySurrogate = (c) => (c >= 0xd800 && c <= 0xdfff ? 0xdfff : c);
  checkTraces((trace, options) => {
    const read = ofStates(trace).map(
      ({ pointer: { start, end } }) => trace.input.slice(start, end).codePointAt(0) ?? -1,
    );
    expect(read.map(anySurrogate)).toEqual(watch(trace.input, options).map(({ c }) => anySurrogate(c)));
  }, 500);
});

test("each character of a URL leads to a step that reads it, unless it was removed at the start", () => {
  checkTraces((trace) => {
    fc.pre(trace.href !== null);
    const kept = trace.input.split("").filter((_, offset) => {
      const index = stepReading(trace, offset, 0);
      const { start, end } = trace.steps[index].pointer;
      return index > 0 && start <= offset && offset < end;
    });
    const stripped = trace.input.replace(/^[\0- ]+|[\0- ]+$|[\t\n\r]/g, "");
    expect(kept.join("")).toBe(stripped);
  }, 500);
});

test("a trace is plain data, and its runs cover the steps once", () => {
  checkTraces((trace) => {
    expect(JSON.parse(JSON.stringify(trace))).toStrictEqual(trace);
    const covered = runsOf(trace).flatMap(({ first, last }) => trace.steps.slice(first, last + 1));
    expect(covered).toEqual(trace.steps);
  }, 300);
});

test("each sentence is short and printable, and speaks of failure only on the step that fails", () => {
  checkTraces(({ steps, href }) => {
    const unfit = ({ sentence }) =>
      !/^[A-Z"\d].{10,400}\.$/.test(sentence) || /undefined|NaN/.test(sentence) || showHidden(sentence) !== sentence;
    expect(steps.filter(unfit)).toEqual([]);
    expect(steps.filter(({ sentence }) => sentence.includes("parsing fails"))).toEqual(
      href === null ? steps.slice(-1) : [],
    );
  }, 3000);
});

test("every state is reached, by exactly the transitions that the diagram knows", () => {
  const rare = [
    ["#a", "about:blank"],
    ["?a", "file:///"],
    ["#a", "file:///"],
    ["file://c:/"],
    ["x://h?"],
    ["x://h#"],
    ["//h", "x://h"],
  ];
  const seen = new Set();
  for (const [input, base] of [...fc.sample(fc.tuple(urlLike, bases), { seed: 1, numRuns: 3000 }), ...rare]) {
    const states = ofStates(traceUrl(input, { base })).map(({ state }) => state);
    for (const [index, state] of states.entries()) {
      if (index > 0 && state !== states[index - 1]) seen.add(`${states[index - 1]} > ${state}`);
    }
  }
  const known = Object.entries(TRANSITIONS).flatMap(([from, targets]) => targets.map((to) => `${from} > ${to}`));
  expect([...seen].sort()).toEqual(known.sort());
  expect(new Set(known.flatMap((pair) => pair.split(" > ")))).toEqual(new Set(Object.keys(TRANSITIONS)));
});
