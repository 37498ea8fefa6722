/** One turn of the loop in section 5.2.4: the lettered rule that applied, and the two buffers after it. */
export type DotSegmentObserver = (
  rule: "A" | "B" | "C" | "D" | "E",
  consumed: number,
  output: readonly string[],
) => void;

const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;

export function hasDotSegment(path: string): boolean {
  return DOT_SEGMENT.test(path);
}

/** Section 5.2.4. The input buffer is `path` from an index on, and the output buffer a stack of segments. */
export function removeDotSegments(path: string, observe?: DotSegmentObserver): string {
  if (observe === undefined && !hasDotSegment(path)) return path;
  const output: string[] = [];
  let index = 0;
  while (index < path.length) {
    const slash = path.indexOf("/", index + 1);
    const segment = path.slice(index, slash < 0 ? undefined : slash);
    index += segment.length;
    if (segment === "." || segment === "..") {
      if (slash >= 0) index++;
      observe?.(slash < 0 ? "D" : "A", index, output);
    } else if (segment === "/." || segment === "/..") {
      if (segment === "/..") output.pop();
      // At the end of the path, the "/" that rules B and C leave in the input moves straight to the output.
      if (slash < 0) output.push("/");
      observe?.(segment === "/." ? "B" : "C", index, output);
    } else {
      output.push(segment);
      observe?.("E", index, output);
    }
  }
  return output.join("");
}

/** Without an authority, a path that starts with "//" would be read as one. A leading "/." prevents that. */
export function guardPath(path: string, host: string | null): string {
  return host === null && path.startsWith("//") ? `/.${path}` : path;
}
