import { encodeLeniently } from "../../rfc3986/encode.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import { assertFields } from "../fields.ts";
import { Path } from "../path/path.ts";
import { type Entries, entriesOf } from "../query/pairs.ts";
import { Query } from "../query/query.ts";
import { encodeComponent, encodeLeadingColons, type PartName } from "./component.ts";
import { composeUri, type UriInit } from "./compose.ts";

/** Decoded values. One that is left out is absent. */
export interface UriValues extends Omit<UriInit, "userInfo" | "path" | "query"> {
  /** In a string, each "/" ends a segment. */
  readonly path?: string | Path | null | undefined;
  /** In a string, "&" and "=" stay as they are. */
  readonly query?: string | Query | Entries | null | undefined;
}

function encoded(name: PartName, value: string | null | undefined): string | null {
  return value == null ? null : encodeComponent(name, value);
}

function encodePair([key, value]: [string, string | null]): string {
  return encodeComponent("parameter", key) + (value === null ? "" : `=${encodeComponent("parameter", value)}`);
}

function encodeQuery(query: UriValues["query"]): string | null {
  // Iterating a Query would turn its flags into empty values, and respell its bytes.
  if (query instanceof Query) return query.size === 0 ? null : encodeLeniently("query", String(query));
  if (query == null || typeof query === "string") return encoded("query", query);
  const pairs = entriesOf(query).map(encodePair);
  return pairs.length === 0 ? null : pairs.join("&");
}

/** Encodes each value once, and composes them. Throws as `composeUri` does. */
export function buildUri(values: UriValues): Uri {
  assertFields(values, "values", "scheme username password host port path query fragment");
  const path =
    values.path instanceof Path
      ? encodeLeniently("path", String(values.path))
      : encodeComponent("path", values.path ?? "");
  return composeUri({
    scheme: values.scheme,
    username: encoded("username", values.username),
    password: encoded("password", values.password),
    host: encoded("host", values.host),
    port: values.port,
    path: values.scheme == null ? encodeLeadingColons(path) : path,
    query: encodeQuery(values.query),
    fragment: encoded("fragment", values.fragment),
  });
}
