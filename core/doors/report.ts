// One link to its Report, and the catalog of findings.
export type { FindingEntry, FindingExample, Severity } from "../findings/entry.ts";
export { rankOf, SEVERITIES } from "../findings/finding.ts";
export { FINDINGS, type FindingCode, findingEntry, VALIDATION_FINDINGS } from "../inspect/catalog.ts";
export { inspect } from "../inspect/inspect.ts";
export { maskEmbedded, maskPasswords, maskUrl } from "../inspect/passwords.ts";
export type { Component, Components, Difference, Finding, Report } from "../inspect/report.ts";
