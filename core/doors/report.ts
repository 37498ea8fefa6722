// One link to its Report, and the catalog of findings.
export type { FindingEntry, FindingExample, Impact, Severity } from "../findings/entry.ts";
export { IMPACTS, SEVERITIES, weightOf } from "../findings/finding.ts";
export { answersIn, describeAnswer, finalAnswer, restsOnAnswer } from "../inspect/answer.ts";
export { FINDINGS, type FindingCode, findingEntry, VALIDATION_FINDINGS } from "../inspect/catalog.ts";
export { describeHop } from "../inspect/checks/onward.ts";
export { waysToIgnore } from "../inspect/ignoring.ts";
export { inspect, inspectSyntax } from "../inspect/inspect.ts";
export { type Label, labelFor } from "../inspect/label.ts";
export type {
  Component,
  Components,
  Difference,
  Finding,
  Hop,
  Report,
} from "../inspect/report.ts";
export { doubtsHost, hostForRule, type Rule, readRule } from "../inspect/rules.ts";
export { maskEmbedded, maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
