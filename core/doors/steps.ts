// Both parsers, step by step.
export { DOT_RULES, type DotStep } from "../explain/grammar/dot-steps.ts";
export { explain } from "../explain/grammar/explain.ts";
export type { RuleNode } from "../explain/grammar/nodes.ts";
export type { NormalizationStep } from "../explain/grammar/normalization.ts";
export { PRODUCTIONS, type Production } from "../explain/grammar/productions.ts";
export type { Resolution, ResolvedField } from "../explain/grammar/resolution.ts";
export type { Change, Variables } from "../explain/trace/changes.ts";
export { nextError, type Run, runsOf, sectionOf, snapshotAt, stepReading } from "../explain/trace/navigate.ts";
export type { Step, Trace } from "../explain/trace/step.ts";
export { traceUrl } from "../explain/trace/trace.ts";
export { type ParserState, TRANSITIONS } from "../explain/trace/transitions.ts";
