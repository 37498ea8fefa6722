import { NODE_INSPECT, type NodeInspect } from "../node-log.ts";
import { encodeLeniently } from "../rfc3986/encode.ts";
import { normalizeCase } from "../rfc3986/normalize.ts";
import { authorityOf, type EncodedComponent, recompose, type UriParts } from "../rfc3986/parts.ts";
import { Uri } from "../rfc3986/uri.ts";
import { percentEncode } from "../text/percent.ts";
import { assertComponent, assertEncodable } from "./build/component.ts";
import { significantPort } from "./schemes/normalize.ts";
import type { SchemeOptions } from "./schemes/registry.ts";
import { HIGHEST_PORT, isPort } from "./schemes/scheme.ts";

function encode(name: EncodedComponent, value: string): string {
  assertEncodable(value, name);
  return encodeLeniently(name, value);
}

/** What PSR-7 prescribes, or else RFC 3986 section 4.2, for a path that would be misread in its place. */
function placedPath({ scheme, host, path }: UriParts): string {
  if (host !== null) return path === "" || path.startsWith("/") ? path : `/${path}`;
  return scheme === null && /^[^/:]*:/.test(path) ? `./${path}` : path.replace(/^\/+/, "/");
}

/** An immutable view of a Uri with the methods of PSR-7's UriInterface, in which "" stands for an absent part. */
export class Psr7Uri {
  /** Not a Uri, because PSR-7 lets withers come in any order: a port before its host, say. */
  #parts: UriParts;
  readonly #options: SchemeOptions;

  /** Throws RangeError for a port past 65535. */
  constructor(uri: Uri, options?: SchemeOptions) {
    if (!(uri instanceof Uri)) throw new TypeError("uri must be a Uri");
    if (!isPort(Number(uri.raw.port))) throw new RangeError(`The port is past ${HIGHEST_PORT}`);
    this.#parts = uri.raw;
    this.#options = { schemes: options?.schemes };
  }

  #with(changes: Partial<UriParts>): Psr7Uri {
    const copy = new Psr7Uri(new Uri(""), this.#options);
    copy.#parts = { ...this.#parts, ...changes };
    return copy;
  }

  /** The parts that the getters show, with null for "". An empty host stays, to keep the slashes of file:///. */
  #shown(): UriParts {
    const { userInfo, path, query, fragment } = this.#parts;
    const { scheme, host } = normalizeCase(this.#parts);
    const port = this.getPort()?.toString() ?? null;
    const beside = host ? { userInfo: userInfo || null, port } : { userInfo: null, port: null };
    return { scheme, host, ...beside, path, query: query || null, fragment: fragment || null };
  }

  getScheme(): string {
    return this.#shown().scheme ?? "";
  }
  getAuthority(): string {
    return authorityOf(this.#shown()) ?? "";
  }
  getUserInfo(): string {
    return this.#parts.userInfo ?? "";
  }
  getHost(): string {
    return this.#shown().host ?? "";
  }
  /** Null for none, and for the scheme's default. */
  getPort(): number | null {
    const port = significantPort(this.#parts, this.#options);
    return port === null ? null : Number(port);
  }
  /** With one leading slash at most, or the path alone could be taken for a host. `toString` keeps them all. */
  getPath(): string {
    return this.#parts.path.replace(/^\/+/, "/");
  }
  getQuery(): string {
    return this.#parts.query ?? "";
  }
  getFragment(): string {
    return this.#parts.fragment ?? "";
  }

  // A wither encodes what its component does not allow, and leaves percent-encoded bytes alone. "" removes.
  withScheme(scheme: string): Psr7Uri {
    if (scheme !== "") assertComponent("scheme", scheme);
    return this.#with({ scheme: scheme || null });
  }
  withUserInfo(user: string, password: string | null = null): Psr7Uri {
    const name = encode("userinfo", user).replaceAll(":", "%3A");
    const secret = encode("userinfo", password ?? "");
    return this.#with({ userInfo: name && secret ? `${name}:${secret}` : name });
  }
  /** Only letters outside ASCII are encoded: a host with a "/" or a port in it is a mistake. */
  withHost(host: string): Psr7Uri {
    assertEncodable(host, "host");
    const encoded = percentEncode(host, /[^\0-\x7f]+/g);
    assertComponent("host", encoded);
    return this.#with({ host: encoded || null });
  }
  withPort(port: number | null): Psr7Uri {
    if (port !== null && typeof port !== "number") throw new TypeError("port must be a number or null");
    if (port !== null && !isPort(port)) throw new RangeError(`port must be a whole number from 0 to ${HIGHEST_PORT}`);
    return this.#with({ port: port === null ? null : String(port) });
  }
  withPath(path: string): Psr7Uri {
    return this.#with({ path: encode("path", path) });
  }
  withQuery(query: string): Psr7Uri {
    return this.#with({ query: encode("query", query) });
  }
  withFragment(fragment: string): Psr7Uri {
    return this.#with({ fragment: encode("fragment", fragment) });
  }

  toString(): string {
    const parts = this.#shown();
    return recompose({ ...parts, path: placedPath(parts) });
  }

  toJSON(): string {
    return this.toString();
  }

  toUri(): Uri {
    return new Uri(this.toString());
  }

  [NODE_INSPECT](_depth: number, options: unknown, inspect: NodeInspect): string {
    return `Psr7Uri of ${inspect(this.toUri(), options)}`;
  }
}
