import { assertString, type EqualsOptions, sameSerialization } from "../arguments.ts";
import { HIDDEN_PASSWORD, NODE_INSPECT, type NodeInspect } from "../node-log.ts";
import type { Prefixes } from "../prefixes.ts";
import { split, type UriParts } from "../rfc3986/parts.ts";
import { outputEncoding } from "./encoding.ts";
import { InvalidUrlError } from "./error.ts";
import { domainToUnicode } from "./host/idna.ts";
import type { Machine } from "./machine.ts";
import { originOf } from "./origin.ts";
import { runParser } from "./parser.ts";
import { parsePlain, plainPrefixes } from "./plain.ts";
import { isSpecialScheme, recordOf, serialize, type UrlRecord } from "./record.ts";
import { applySetter, type SetterName } from "./setters.ts";
import type { ValidationError } from "./validation-errors.ts";

export interface UrlOptions {
  /** The label of the document's encoding, which applies to the query. Default: UTF-8. */
  readonly encoding?: string;
}

/** Passed in place of a base for text that the serializer wrote. */
const SERIALIZED = Symbol("serialized");
const NO_ERRORS: readonly ValidationError[] = Object.freeze([]);

function encodingOf(options: UrlOptions | undefined): string {
  const encoding = outputEncoding(options?.encoding);
  if (encoding === null) throw new RangeError("encoding is not a label of the Encoding Standard");
  return encoding;
}

/** An immutable URL by the WHATWG URL Standard. It is forgiving, and rewrites as it parses. */
export class Url {
  #href: string;
  #errors = NO_ERRORS;
  // These follow from #href, and are worked out on first use.
  #split: UriParts | undefined;
  #record: UrlRecord | undefined;
  #prefixes: Prefixes | null | undefined;

  /** Throws InvalidUrlError where the parser fails, and RangeError for an unknown encoding. */
  constructor(input: string, base?: Url, options?: UrlOptions);
  constructor(input: string, base?: Url | typeof SERIALIZED, options?: UrlOptions) {
    if (base === SERIALIZED) {
      this.#href = input;
      return;
    }
    const result = Url.#read(input, base, options);
    if (!(result instanceof Url)) throw new InvalidUrlError(result.errors, result.reason ?? undefined);
    this.#href = result.#href;
    this.#errors = result.#errors;
  }

  /** As the constructor, with null in place of InvalidUrlError. */
  static parse(input: string, base?: Url, options?: UrlOptions): Url | null {
    const result = Url.#read(input, base, options);
    return result instanceof Url ? result : null;
  }

  /** The inverse of `toJSON`. Throws TypeError for anything but a string, InvalidUrlError for a bad one. */
  static fromJSON(value: unknown): Url {
    assertString(value, "A Url in JSON");
    return new Url(value);
  }

  static #of(href: string, errors = NO_ERRORS): Url {
    const url = new (Url as unknown as new (href: string, serialized: typeof SERIALIZED) => Url)(href, SERIALIZED);
    url.#errors = errors;
    return url;
  }

  static #read(input: string, base: Url | undefined, options: UrlOptions | undefined): Url | Machine {
    assertString(input, "input");
    if (base != null && !(base instanceof Url)) throw new TypeError("base must be a Url");
    const encoding = encodingOf(options);
    // ISO-2022-JP aside, which differs only in control characters, every encoding writes ASCII as ASCII.
    const plain = parsePlain(input, base ? base.#plainPrefixes() : null);
    if (plain !== null) return Url.#of(plain);
    const machine = runParser(input, { base: base ? base.#parts() : null, encoding });
    return machine.outcome === "failure" ? machine : Url.#of(serialize(machine.url), machine.errors);
  }

  #plainPrefixes(): Prefixes | null {
    if (this.#prefixes === undefined) this.#prefixes = plainPrefixes(this.#href);
    return this.#prefixes;
  }

  #parts(): UrlRecord {
    this.#record ??= recordOf(this.#href);
    return this.#record;
  }

  /** A serialization has no stray delimiter, so the generic split is exact, and is all that most getters need. */
  #texts(): UriParts {
    this.#split ??= split(this.#href);
    return this.#split;
  }

  get scheme(): string {
    return this.#texts().scheme ?? "";
  }
  /** Null when the URL has no credentials. */
  get username(): string | null {
    const { username, password } = this.#parts();
    return username === "" && password === "" ? null : username;
  }
  /** Null when there is none: the standard does not tell an empty password from an absent one. */
  get password(): string | null {
    return this.#parts().password || null;
  }
  /** Without the port. An IPv6 address keeps its brackets. */
  get asciiHost(): string | null {
    return this.#texts().host;
  }
  get unicodeHost(): string | null {
    const { scheme, host } = this.#parts();
    return host !== null && isSpecialScheme(scheme) ? domainToUnicode(host) : host;
  }
  /** Null for the scheme's default port. */
  get port(): number | null {
    return this.#parts().port;
  }
  get path(): string {
    const { host, path } = this.#texts();
    // Without a host, "/." keeps a path that starts with two slashes from reading as one.
    return host === null && path.startsWith("/.//") ? path.slice(2) : path;
  }
  get query(): string | null {
    return this.#texts().query;
  }
  get fragment(): string | null {
    return this.#texts().fragment;
  }
  /** "null" for an opaque origin. */
  get origin(): string {
    return originOf(this.#parts());
  }

  /** The soft errors, in the parser's order. After a wither: those of its value, with spans in that value. */
  get errors(): readonly ValidationError[] {
    if (!Object.isFrozen(this.#errors)) Object.freeze(this.#errors).forEach(Object.freeze);
    return this.#errors;
  }

  toAsciiString(): string {
    return this.#href;
  }

  /** With the host in Unicode. It is for display only where the host has been checked: see `analyzeHost`. */
  toUnicodeString(): string {
    return serialize({ ...this.#parts(), host: this.unicodeHost });
  }

  toString(): string {
    return this.#href;
  }

  toJSON(): string {
    return this.#href;
  }

  /** Parses a reference with this URL as its base. Throws InvalidUrlError. */
  resolve(reference: string | Url, options?: UrlOptions): Url {
    return new Url(reference instanceof Url ? reference.#href : reference, this, options);
  }

  equals(other: Url, options?: EqualsOptions): boolean {
    if (!(other instanceof Url)) throw new TypeError("other must be a Url");
    return sameSerialization(this.#href, other.#href, options);
  }

  #with(name: SetterName, value: string): Url {
    assertString(value, name);
    const { outcome, url, errors, reason } = applySetter(this.#parts(), name, value);
    if (outcome === "failure") throw new InvalidUrlError(errors, reason ?? undefined);
    return outcome === "ignored" ? this : Url.#of(serialize(url), errors);
  }

  // A wither follows the standard's setter: it throws InvalidUrlError where that fails, and returns
  // this URL where that ignores the value. Null acts as the setter's empty string.
  withScheme(scheme: string): Url {
    return this.#with("scheme", scheme);
  }
  withUsername(username: string | null): Url {
    return this.#with("username", username === null ? "" : username);
  }
  withPassword(password: string | null): Url {
    return this.#with("password", password === null ? "" : password);
  }
  /** The hostname setter: the value has no port. */
  withHost(host: string | null): Url {
    return this.#with("host", host === null ? "" : host);
  }
  withPort(port: number | string | null): Url {
    return this.#with("port", port === null ? "" : String(port));
  }
  withPath(path: string): Url {
    return this.#with("path", path);
  }
  withQuery(query: string | null): Url {
    return this.#with("query", query === null ? "" : query);
  }
  withFragment(fragment: string | null): Url {
    return this.#with("fragment", fragment === null ? "" : fragment);
  }

  [NODE_INSPECT](_depth: number, options: unknown, inspect: NodeInspect): string {
    const { scheme, username, asciiHost, port, path, query, fragment } = this;
    const password = this.password && HIDDEN_PASSWORD;
    return `Url ${inspect({ scheme, username, password, asciiHost, port, path, query, fragment }, options)}`;
  }
}
