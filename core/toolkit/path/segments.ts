import { encodeComponent } from "../build/component.ts";

/** A path cut at its slashes, still encoded. "/" has one empty segment, and "" has none. */
export function segmentsOf(path: string): string[] {
  return path === "" ? [] : path.split("/").slice(path.startsWith("/") ? 1 : 0);
}

export function joinSegments(segments: readonly string[], absolute: boolean): string {
  const text = segments.join("/");
  if (absolute) return `/${text}`;
  if (text.startsWith("/")) throw new RangeError("A path without a root cannot start with an empty segment");
  return text;
}

/** Without the empty segment that a trailing slash makes. */
export function withoutTrailingSlash(segments: readonly string[]): readonly string[] {
  return segments.at(-1) === "" ? segments.slice(0, -1) : segments;
}

export function encodeSegment(value: string): string {
  // No encoding helps: both standards read %2E as a dot here.
  if (value === "." || value === "..") throw new RangeError(`"${value}" cannot be the name of a segment`);
  return encodeComponent("segment", value);
}

/** Goes down `steps` from `start`. Where RFC 3986 would ignore a ".." too many, this throws. */
export function walk(start: readonly string[], steps: readonly string[], floor: number): string[] {
  const segments = [...start];
  let endsInDots = false;
  for (const step of steps) {
    const dots = step.replace(/%2e/gi, ".");
    endsInDots = dots === "." || dots === "..";
    if (!endsInDots) segments.push(step);
    if (dots !== "..") continue;
    if (segments.length <= floor) throw new RangeError("The path climbs above its root");
    segments.pop();
  }
  if (endsInDots) segments.push("");
  return segments;
}
