/** UTF-16 indexes into a text. `end` is exclusive; an empty span marks where something is missing. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The components that both standards have, in the order they are written. */
export const COMPONENTS = ["scheme", "userinfo", "host", "port", "path", "query", "fragment"] as const;

export type ComponentName = (typeof COMPONENTS)[number];

/** Where each component was written; null for one that is absent or comes from the base. */
export type ComponentSpans = Record<ComponentName, Span | null>;

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The whole code point at `index`, or the empty span at the end of the text. */
export function codePointSpan(text: string, index: number): Span {
  const width = (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return { start: index, end: Math.min(index + width, text.length) };
}
