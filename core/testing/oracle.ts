// Our WHATWG parser and whatwg-url, each giving its answer in the same shape.
import { parseURL, parseURLWithValidationErrors, serializeURL, serializeURLOrigin } from "whatwg-url";
import { InvalidUrlError } from "../whatwg/error.ts";
import { Url } from "../whatwg/url.ts";

/**
 * whatwg-url's parser pairs up two lone surrogates once it has removed a tab between them. The URL API
 * never does, since it takes a USVString, and nor do we. Trailing surrogates alone cannot pair.
 */
const keepLone = (input: string) => input.replace(/\p{Surrogate}/gu, "\udfff");

export function parseWithOracle(input: string, base?: string, encoding?: string) {
  const { url, validationErrors } = parseURLWithValidationErrors(keepLone(input), {
    baseURL: base === undefined ? undefined : parseURL(base),
    encoding,
  });
  return { href: url && serializeURL(url), origin: url && serializeURLOrigin(url), errors: validationErrors };
}

/** The URL and its errors, or null and the errors up to the failure. */
export function attempt(make: () => Url) {
  try {
    const url = make();
    return { url, errors: url.errors };
  } catch (error) {
    if (error instanceof InvalidUrlError) return { url: null, errors: error.errors };
    throw error;
  }
}

export function parseWithUrl(input: string, base?: string, encoding?: string) {
  const baseUrl = base === undefined ? undefined : new Url(base);
  const { url, errors } = attempt(() => new Url(input, baseUrl, { encoding }));
  return { href: url?.toAsciiString() ?? null, origin: url?.origin ?? null, errors: errors.map(({ type }) => type) };
}

/** A Url as the attributes of the standard's URL class would show it. */
export function attributesOf(url: Url) {
  const hostname = url.asciiHost ?? "";
  return {
    href: url.toAsciiString(),
    origin: url.origin,
    protocol: `${url.scheme}:`,
    username: url.username ?? "",
    password: url.password ?? "",
    host: url.port === null ? hostname : `${hostname}:${url.port}`,
    hostname,
    port: String(url.port ?? ""),
    pathname: url.path,
    search: url.query ? `?${url.query}` : "",
    hash: url.fragment ? `#${url.fragment}` : "",
  };
}

/** Each attribute of the URL class whose setter a wither follows. */
export const WITHERS = {
  protocol: "withScheme",
  username: "withUsername",
  password: "withPassword",
  hostname: "withHost",
  port: "withPort",
  pathname: "withPath",
  search: "withQuery",
  hash: "withFragment",
} as const;
