import stringWidth from "string-width";
import type { Report } from "../inspect/report.ts";
import { codePointSpan, type Span } from "../span.ts";
import { countOf, showHidden } from "../text/visible.ts";
import { paint } from "./terminal.ts";

interface Mark extends Span {
  readonly label: string;
}

const MOST_MARKS = 20;

function marksOf({ input, whatwg, rfc3986, findings }: Report): Mark[] {
  const errors = whatwg.errors.map(({ type, start, end, fatal }) => ({
    start,
    end,
    label: `${type} (${fatal ? "failure" : "soft"})`,
  }));
  const others = findings
    .filter(
      ({ code, severity, end }) => severity !== "info" && end > 0 && !whatwg.errors.some(({ type }) => type === code),
    )
    .map(({ code, start, end }) => ({ start, end, label: code }));
  const rejection = rfc3986.error
    ? [{ ...codePointSpan(input, rfc3986.error.index), label: `RFC 3986 rule ${rfc3986.error.rule}` }]
    : [];
  return [...others, ...rejection, ...errors];
}

/** A stretch of the input that starts at `from` and fills at most `width` columns, and where it ends. */
function stretchFrom(input: string, from: number, width: number): number {
  let end = from;
  // Combining marks take no column, so the count of characters is bounded as well.
  for (let used = 0; end < input.length && end - from < 4 * width; ) {
    const next = codePointSpan(input, end).end;
    used += stringWidth(showHidden(input.slice(end, next)));
    if (used > width) break;
    end = next;
  }
  return end;
}

/** The input, with a line of carets under each error. An input wider than the terminal is shown around each. */
export function caretLines(report: Report, width: number): string[] {
  const { input } = report;
  const marks = marksOf(report);
  const lines: string[] = [];
  let shown = { start: 0, end: 0 };
  const show = (start: number) => {
    shown = { start, end: stretchFrom(input, start, width - 2) };
    lines.push(
      `${start > 0 ? "…" : ""}${showHidden(input.slice(start, shown.end))}${shown.end < input.length ? "…" : ""}`,
    );
  };
  show(0);
  for (const { start, end, label } of marks.slice(0, MOST_MARKS).sort((a, b) => a.start - b.start)) {
    // A hidden character takes up to 10 columns, so 3 characters of context always leave room for the mark.
    if (start >= shown.end && shown.end < input.length) show(codePointSpan(input, Math.max(0, start - 4)).end);
    const indent = (shown.start > 0 ? 1 : 0) + stringWidth(showHidden(input.slice(shown.start, start)));
    const carets = "^".repeat(Math.max(1, stringWidth(showHidden(input.slice(start, Math.min(end, shown.end))))));
    lines.push(`${" ".repeat(indent)}${paint("warning", carets)} ${label}`);
  }
  return marks.length > MOST_MARKS ? [...lines, `and ${countOf(marks.length - MOST_MARKS, "more error")}`] : lines;
}
