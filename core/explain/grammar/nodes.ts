import type { Span } from "../../span.ts";
import type { Production } from "./productions.ts";

/** A rule over a span of the input. Its children, if it has any, cover that span in order. */
export interface RuleNode extends Span {
  /** Null for characters that the parent rule matches itself. */
  readonly rule: Production | null;
  /** The rules that hold a rejection have failed, and those after it were never tried. */
  readonly status: "matched" | "failed" | "unreached";
  readonly children: readonly RuleNode[];
}

/** A node over `span`. What its subrules leave uncovered becomes literal leaves. */
export function node(rule: Production | null, { start, end }: Span, subrules: (RuleNode | null)[] = []): RuleNode {
  const children: RuleNode[] = [];
  let position = start;
  for (const child of subrules) {
    if (child === null) continue;
    if (child.start > position) children.push(node(null, { start: position, end: child.start }));
    children.push(child);
    position = child.end;
  }
  if (children.length > 0 && position < end) children.push(node(null, { start: position, end }));
  return { rule, start, end, status: "matched", children };
}

/** Where a global expression matches inside `span`. */
export function matchesIn(input: string, { start, end }: Span, pattern: RegExp): Span[] {
  return Array.from(input.slice(start, end).matchAll(pattern), ({ 0: text, index }) => ({
    start: start + index,
    end: start + index + text.length,
  }));
}

/** A rule that allows percent-encoded bytes. An unfinished one gets a node too, as a rejection can name it. */
export function encodedNode(rule: Production, input: string, span: Span): RuleNode {
  const bytes = matchesIn(input, span, /%[\da-f]{0,2}/gi).map((byte) => node("pct-encoded", byte));
  return node(rule, span, bytes);
}
