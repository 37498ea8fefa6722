import type { Evidence } from "./evidence.ts";
import type { SiteParts } from "./names/site.ts";

/** A host that is being held against the targets. Both forms are without a trailing dot. */
export interface Suspect {
  readonly ascii: string;
  readonly unicode: string;
  readonly site: SiteParts;
  /** What makes its labels deceptive in themselves. */
  readonly faults: readonly Evidence[];
}
