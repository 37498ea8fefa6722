// Whether a paste is one URL, without the readers.
export { hidesTargets, isOneUrl } from "../links/one-url.ts";
