import { COMPONENTS, type ComponentName } from "../../span.ts";
import { hasDotSegment } from "../dot-segments.ts";
import { componentOf } from "../grammar.ts";
import { normalizeCase, normalizeEncoding, normalizeSegments } from "../normalize.ts";
import { recompose, type UriParts } from "../parts.ts";
import { type DotStep, dotSteps } from "./dot-steps.ts";

export interface NormalizationStep {
  readonly title: string;
  readonly section: string;
  readonly before: string;
  readonly after: string;
  /** The components that the step changed. */
  readonly changed: readonly ComponentName[];
  /** The run of section 5.2.4, where this step removed dot segments. */
  readonly dots: readonly DotStep[] | null;
  readonly note: string | null;
}

/** In the order in which `normalize` runs them. */
const STAGES = [
  { run: normalizeEncoding, section: "6.2.2.2", title: "Decode unreserved characters" },
  { run: normalizeCase, section: "6.2.2.1", title: "Lower-case scheme and host, upper-case hex digits" },
  { run: normalizeSegments, section: "6.2.2.3", title: "Remove dot segments" },
];

/** Why a path still has a dot segment after their removal. */
export function whyDotsRemain({ path }: UriParts): string | null {
  if (!hasDotSegment(path)) return null;
  return path.startsWith("/")
    ? 'A "/." stays in front, or the "//" that starts this path would be read as an authority.'
    : "A relative path keeps its dot segments: they act on a base that is not known yet.";
}

/** Section 6.2.2, stage by stage. */
export function normalizationSteps(start: UriParts): NormalizationStep[] {
  let parts = start;
  return STAGES.map(({ run, section, title }) => {
    const before = parts;
    parts = run(before);
    const changed = COMPONENTS.filter((name) => componentOf(before, name) !== componentOf(parts, name));
    const segments = run === normalizeSegments;
    return {
      title,
      section,
      before: recompose(before),
      after: recompose(parts),
      changed,
      dots: segments && changed.length > 0 ? dotSteps(before.path) : null,
      note: segments ? whyDotsRemain(parts) : null,
    };
  });
}
