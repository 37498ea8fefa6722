import { FINDINGS, type FindingEntry, type FindingExample } from "../../core/findings/catalog.ts";
import { findingEntry, SEVERITIES } from "../../core/findings/finding.ts";
import { showHidden } from "../../core/text/visible.ts";
import { errorEntry, VALIDATION_ERRORS, type ValidationErrorType } from "../../core/whatwg/validation-errors.ts";

export const FINDINGS_PAGE = new URL("../../docs/findings.md", import.meta.url);

const prose = (text: string) => text.replace(/[\\<*_[]/g, "\\$&");
const code = (text: string) => `\`${showHidden(text)}\``;

function table(head: readonly string[], rows: readonly string[][]): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function describeExample(example: FindingExample | null): string {
  if (example === null) return "";
  const { input, html, ...options } = example;
  const given = Object.entries(options).flatMap(([name, value]) => (value ? `${name} ${code(value)}` : []));
  return [code(html ?? input), ...given].join(", ");
}

function findingsTable(severity: string): string {
  const rows = Object.entries<FindingEntry>(FINDINGS)
    .filter(([, entry]) => entry.severity === severity)
    .map(([name, { title, explanation, example, link }]) => [
      `[${code(name)}](${link})`,
      `**${prose(title)}.** ${prose(explanation)}`,
      describeExample(example),
    ]);
  return table(["Code", "Meaning", "Example"], rows);
}

function errorsTable(): string {
  const rows = (Object.keys(VALIDATION_ERRORS) as ValidationErrorType[]).map((type) => {
    const { explanation, recovery } = errorEntry(type);
    const { link, example } = findingEntry(type);
    return [`[${code(type)}](${link})`, prose(explanation), prose(recovery), describeExample(example)];
  });
  return table(["Type", "What is wrong", "What happens", "Example"], rows);
}

/** The page, with each table between its `<!-- name -->` and `<!-- /name -->` written anew. */
export function withCurrentTables(page: string): string {
  const tables = SEVERITIES.map((severity): [string, string] => [severity, findingsTable(severity)]);
  tables.push(["errors", errorsTable()]);
  return tables.reduce((text, [name, content]) => {
    const opening = `<!-- ${name} -->`;
    const start = text.indexOf(opening);
    const end = text.indexOf(`<!-- /${name} -->`, start);
    if (start < 0 || end < 0) throw new Error(`docs/findings.md lacks the pair of comments around the table "${name}"`);
    return `${text.slice(0, start)}${opening}\n\n${content}\n\n${text.slice(end)}`;
  }, page);
}
