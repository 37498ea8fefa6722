// Whether a paste is one URL, without the readers.
export { hidesTargets, isOneUrl, isWholeLink } from "../links/one-url.ts";
