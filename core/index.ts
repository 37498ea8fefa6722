// The public API. Whatever is exported here has to keep working in every later release.

export type { EqualsOptions } from "./arguments.ts";
export { InvalidUriError } from "./rfc3986/error.ts";
export type { GrammarRule } from "./rfc3986/rules.ts";
export { type ResolveOptions, Uri, type UriComponents } from "./rfc3986/uri.ts";
export { InvalidUrlError } from "./whatwg/error.ts";
export { Url, type UrlOptions } from "./whatwg/url.ts";
export type { ValidationError, ValidationErrorType } from "./whatwg/validation-errors.ts";
