// Spans, limits, and text made fit to show.

export { escapesOf } from "../explain/encoding/escapes.ts";
export { describeLimit, LIMITS } from "../limits.ts";
export { COMPONENTS, type ComponentName, codePointSpan, contains, overlaps, type Span } from "../span.ts";
export { type Changes, changedStretch, firstDifference } from "../text/divergence.ts";
export { percentDecode } from "../text/percent.ts";
export { codePointLabel, countOf, excerpt, hiddenLabel, listOf, showHidden, splitHidden } from "../text/visible.ts";
