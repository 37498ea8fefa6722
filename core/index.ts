// The public API. Whatever is exported here has to keep working in every later release.

export type { EqualsOptions } from "./arguments.ts";
export type { Severity } from "./findings/catalog.ts";
export type { Finding, FindingCode } from "./findings/finding.ts";
export type { HostAnalysis, HostMark } from "./host/analysis.ts";
export { analyzeHost, type HostOptions } from "./host/analyze-host.ts";
export { inspect } from "./inspect/inspect.ts";
export { maskPasswords } from "./inspect/passwords.ts";
export type { Component, Difference, InspectOptions, Report, Rfc3986Report, WhatwgReport } from "./inspect/report.ts";
export { InvalidUriError } from "./rfc3986/error.ts";
export type { GrammarRule } from "./rfc3986/rules.ts";
export { type ResolveOptions, Uri, type UriComponents } from "./rfc3986/uri.ts";
export type { ComponentName, Span } from "./span.ts";
export { areEquivalent, canonicalize } from "./toolkit/canonical/canonicalize.ts";
export { type FingerprintOptions, fingerprint } from "./toolkit/canonical/fingerprint.ts";
export type { CanonicalHooks, CanonicalOptions } from "./toolkit/canonical/options.ts";
export type { QueryValue } from "./toolkit/query/nest.ts";
export type { QueryOptions, QueryPair } from "./toolkit/query/pairs.ts";
export { Query } from "./toolkit/query/query.ts";
export { TRACKING_PARAMETERS } from "./toolkit/trackers.ts";
export { InvalidUrlError } from "./whatwg/error.ts";
export { Url, type UrlOptions } from "./whatwg/url.ts";
export type { ValidationError, ValidationErrorType } from "./whatwg/validation-errors.ts";
