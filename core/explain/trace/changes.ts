import { emptyRecord, type UrlRecord } from "../../whatwg/record.ts";

/** The parser's variables that a trace follows. */
export interface Variables extends UrlRecord {
  buffer: string;
}

const TEXTS = ["buffer", "scheme", "username", "password", "host", "query", "fragment"] as const;

/** A variable keeps its first `keep` code units or segments, and gains `add`. A null `add` makes it null. */
export type Change =
  | { readonly name: (typeof TEXTS)[number]; readonly keep: number; readonly add: string | null }
  | { readonly name: "path"; readonly keep: number; readonly add: string | readonly string[] }
  | { readonly name: "port"; readonly keep: 0; readonly add: number | null };

export function initialVariables(): Variables {
  return { ...emptyRecord(), buffer: "" };
}

/** The parser replaces only an empty text by a longer one, so the length tells an addition without a comparison. */
function textChange(before: string | null, after: string): { keep: number; add: string } {
  const keep = before !== null && after.length > before.length ? before.length : 0;
  return { keep, add: after.slice(keep) };
}

function pathChange(before: UrlRecord["path"], after: UrlRecord["path"]): Change | null {
  if (typeof after === "string") {
    return after === before ? null : { name: "path", ...textChange(typeof before === "string" ? before : null, after) };
  }
  // A step fills an empty path from the base, or else touches no segment before the last.
  let keep = Math.max(before.length - 1, 0);
  if (keep < before.length && before[keep] === after[keep]) keep++;
  return keep === before.length && keep === after.length ? null : { name: "path", keep, add: after.slice(keep) };
}

/** What one step of the parser did to its variables. */
export function changesBetween(before: Variables, after: Variables): Change[] {
  const changes: Change[] = [];
  for (const name of TEXTS) {
    const text = after[name];
    if (text === before[name]) continue;
    changes.push(text === null ? { name, keep: 0, add: null } : { name, ...textChange(before[name], text) });
  }
  if (after.port !== before.port) changes.push({ name: "port", keep: 0, add: after.port });
  const path = pathChange(before.path, after.path);
  return path === null ? changes : [...changes, path];
}

/** A text either grows or is replaced, so `keep` is its whole length or 0. */
function extend(text: string | null, keep: number, add: string): string {
  return keep === 0 ? add : text + add;
}

export function applyChange(variables: Variables, { name, keep, add }: Change): void {
  if (name === "port") {
    variables.port = add;
  } else if (name !== "path") {
    const texts: Record<typeof name, string | null> = variables;
    texts[name] = add === null ? null : extend(texts[name], keep, add);
  } else if (typeof add === "string") {
    variables.path = extend(String(variables.path), keep, add);
  } else if (typeof variables.path !== "string") {
    variables.path.length = keep;
    for (const segment of add) variables.path.push(segment);
  }
}
