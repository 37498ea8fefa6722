// A host taken apart for display: by character, and lined up with the name it imitates.

import type { HostAnalysis, HostMark } from "../../host/analysis.ts";
import { SCRIPT_NAMES } from "../../host/tables/script-names.ts";
import { contains, type Span } from "../../span.ts";

export interface HostCharacter extends Span {
  readonly text: string;
  readonly script: string;
  readonly offending: boolean;
  /** What an offending character, or the run that it is part of, stands in for. */
  readonly resembles: string | null;
}

/** An engine with older Unicode data does not know the newest scripts. */
function patternFor(name: string): { name: string; pattern: RegExp }[] {
  try {
    return [{ name: name.replaceAll("_", " "), pattern: new RegExp(`\\p{sc=${name}}`, "u") }];
  } catch {
    return [];
  }
}

let scripts: ReturnType<typeof patternFor> | undefined;

function scriptOf(character: string): string {
  if (character < "\x80") return /[a-z]/i.test(character) ? "Latin" : "Common";
  scripts ??= SCRIPT_NAMES.split(" ").flatMap(patternFor);
  return scripts.find(({ pattern }) => pattern.test(character))?.name ?? "Unknown";
}

/** The last `most` characters of the Unicode form, since a host's end names its owner. */
export function charactersOf({ unicode, marks }: HostAnalysis, most: number): HostCharacter[] {
  const from = Math.max(0, unicode.length - 2 * most);
  return [...unicode.slice(from).matchAll(/./gsu)].slice(-most).map(({ 0: text, index }) => {
    const span = { start: from + index, end: from + index + text.length };
    const mark = marks.find((candidate) => candidate.offending && contains(candidate, span));
    const resembles = mark?.resembles ?? null;
    return { ...span, text, script: scriptOf(text), offending: mark !== undefined, resembles };
  });
}

/** The whole Unicode form as consecutive marks: those of the analysis, and unmarked runs between them. */
export function lineUp({ unicode, marks }: HostAnalysis): HostMark[] {
  const columns: HostMark[] = [];
  let position = 0;
  const fillTo = (end: number) => {
    if (end > position) columns.push({ start: position, end, resembles: null, offending: false });
  };
  for (const mark of marks) {
    if (mark.start < position) continue;
    fillTo(mark.start);
    columns.push(mark);
    position = mark.end;
  }
  fillTo(unicode.length);
  return columns;
}
