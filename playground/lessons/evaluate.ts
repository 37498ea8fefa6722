import { inspect } from "@core/report";
import type { Inputs, Question } from "./lesson.ts";
import { type Reports, ROWS, type Row } from "./rows.ts";

export function reportsOf({ url, base, other }: Inputs): Reports {
  return { report: inspect(url, { base }), other: other === undefined ? null : inspect(other, { base }) };
}

export function askedRow({ example }: Question): Row {
  return ROWS[example.rows[0]];
}

export function answerTo(question: Question): string | null {
  return askedRow(question).read(reportsOf(question.example), question.standard);
}
