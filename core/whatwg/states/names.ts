import { urlStandardLink } from "../validation-errors.ts";

/** The states of the basic URL parser, by the standard's names. */
export type State =
  | "scheme start"
  | "scheme"
  | "no scheme"
  | "special relative or authority"
  | "path or authority"
  | "relative"
  | "relative slash"
  | "special authority slashes"
  | "special authority ignore slashes"
  | "authority"
  | "host"
  | "hostname"
  | "port"
  | "file"
  | "file slash"
  | "file host"
  | "path start"
  | "path"
  | "opaque path"
  | "query"
  | "fragment";

export function stateLink(state: State): string {
  // The opaque path state keeps the anchor of its former name.
  return urlStandardLink(`${state === "opaque path" ? "cannot-be-a-base-url-path" : state.replaceAll(" ", "-")}-state`);
}
