import type { Span } from "../span.ts";
import type { SiteParts } from "./site.ts";

/** A host that is being held against the targets. Both forms are without a trailing dot. */
export interface Suspect {
  readonly ascii: string;
  readonly unicode: string;
  readonly site: SiteParts;
  /** The labels that are deceptive in themselves, as spans in `unicode`. */
  readonly deceptive: readonly Span[];
}
