export type { EqualsOptions } from "./arguments.ts";
export type { Impact, Severity } from "./findings/entry.ts";
export type { HostAnalysis, HostMark } from "./host/analysis.ts";
export type { HostOptions } from "./host/guard.ts";
export { analyzeHost } from "./host/guard.ts";
export type { FindingCode } from "./inspect/catalog.ts";
export { inspect } from "./inspect/inspect.ts";
export type {
  Component,
  Difference,
  Finding,
  Hop,
  InspectOptions,
  Report,
  Rfc3986Report,
  WhatwgReport,
} from "./inspect/report.ts";
export type { Rule } from "./inspect/rules.ts";
export { maskPasswords } from "./inspect/secrets/mask.ts";
export { InvalidUriError } from "./rfc3986/error.ts";
export type { GrammarRule } from "./rfc3986/rules.ts";
export { type ResolveOptions, Uri, type UriComponents } from "./rfc3986/uri.ts";
export type { ComponentName, Span } from "./span.ts";
export { buildUri, type UriValues } from "./toolkit/build/build.ts";
export { encodeComponent, isValidComponent, type PartName } from "./toolkit/build/component.ts";
export { composeUri, type UriInit } from "./toolkit/build/compose.ts";
export { areEquivalent, canonicalize } from "./toolkit/canonical/canonicalize.ts";
export { type FingerprintOptions, fingerprint } from "./toolkit/canonical/fingerprint.ts";
export type { CanonicalHooks, CanonicalOptions } from "./toolkit/canonical/options.ts";
export { DataUri, type DataUriOptions } from "./toolkit/data/data-uri.ts";
export { InvalidDataUriError } from "./toolkit/data/error.ts";
export { type DomainChanges, type DomainParts, domainParts, withDomainParts } from "./toolkit/domain.ts";
export { iriToUri } from "./toolkit/iri.ts";
export { type HostKind, hostKind, type ReferenceKind, referenceKind } from "./toolkit/kinds.ts";
export { type JoinOptions, Path } from "./toolkit/path/path.ts";
export { Psr7Uri } from "./toolkit/psr7.ts";
export type { QueryValue } from "./toolkit/query/nest.ts";
export type { QueryOptions, QueryPair } from "./toolkit/query/pairs.ts";
export { Query } from "./toolkit/query/query.ts";
export { relativize } from "./toolkit/relativize.ts";
export { checkScheme, effectivePort } from "./toolkit/schemes/facts.ts";
export { normalizeByScheme } from "./toolkit/schemes/normalize.ts";
export { type SchemeOptions, SchemeRegistry } from "./toolkit/schemes/registry.ts";
export type { Scheme, SchemeRule } from "./toolkit/schemes/scheme.ts";
export { TRACKING_PARAMETERS } from "./toolkit/trackers.ts";
export { uriToIri } from "./toolkit/uri-to-iri.ts";
export { InvalidUrlError } from "./whatwg/error.ts";
export { Url, type UrlOptions } from "./whatwg/url.ts";
export type { ValidationError, ValidationErrorType } from "./whatwg/validation-errors.ts";
