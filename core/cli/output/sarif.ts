// https://docs.oasis-open.org/sarif/sarif/v2.1.0/
import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Severity } from "../../findings/entry.ts";
import type { FindingCode } from "../../inspect/catalog.ts";
import { findingEntry } from "../../inspect/catalog.ts";
import { encodePath } from "../../page/site/files.ts";
import { countOf, excerpt, toPrintableJson } from "../../text/visible.ts";
import { digestOf } from "../scan/baseline.ts";
import type { Recorded } from "../scan/piece.ts";
import type { ScanProblem } from "../scan/results.ts";
import { describeFinding, isUntidy, type Printer } from "./lines.ts";
import { gapsOf } from "./summary.ts";

const LEVELS = { danger: "error", warning: "warning", info: "note" };
const MOST_RESULTS = 25_000;

/** From the working directory, where a CI service expects it to start, if the file is under that. */
export function pathInRepository(file: string): string {
  const path = relative("", file);
  return path.split(sep)[0] === ".." || isAbsolute(path) ? file : path.replaceAll(sep, "/");
}

function artifactOf(file: string) {
  const path = pathInRepository(file);
  return { uri: isAbsolute(path) ? pathToFileURL(path).href : encodePath(path) };
}

function locationsOf({ file, line, column }: Omit<ScanProblem, "message">) {
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return [{ physicalLocation: { artifactLocation: artifactOf(file), region } }];
}

/** In a message, square brackets would make a link, and braces a placeholder. */
const messageOf = (text: string) => ({ text: text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&") });

function fixesOf({ file, line, edit, fix = "" }: Recorded) {
  if (edit === undefined) return undefined;
  const deletedRegion = { startLine: line, startColumn: edit.column, endLine: line, endColumn: edit.endColumn };
  const replacements = [{ deletedRegion, insertedContent: { text: edit.text } }];
  return [
    {
      description: messageOf(`Write ${excerpt(fix, 200)}`),
      artifactChanges: [{ artifactLocation: artifactOf(file), replacements }],
    },
  ];
}

function ruleFor(code: FindingCode) {
  const { title, explanation, link, severity, impact } = findingEntry(code);
  return {
    id: code,
    shortDescription: messageOf(title),
    fullDescription: messageOf(explanation),
    help: { text: `${explanation} See ${link}` },
    helpUri: link,
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [impact] },
  };
}

export function sarifPrinter(version: string): Printer {
  const codes = new Set<FindingCode>();
  const results: Record<Severity, object[]> = { danger: [], warning: [], info: [] };
  const occurrences = new Map<string, number>();
  /** Like an entry of the baseline, it stays the same when lines move. */
  const fingerprintOf = ({ file, code, url }: Recorded) => {
    const digest = digestOf(JSON.stringify([pathInRepository(file), code, url]));
    occurrences.set(digest, (occurrences.get(digest) ?? 0) + 1);
    return `${digest}:${occurrences.get(digest)}`;
  };
  let count = 0;
  const notifications: { level: string; message: object; locations?: object }[] = [];
  return {
    take({ findings, problems, notices }) {
      for (const found of findings) {
        codes.add(found.code);
        count++;
        if (results[found.severity].length >= MOST_RESULTS) continue;
        results[found.severity].push({
          ruleId: found.code,
          level: isUntidy(found) ? "note" : LEVELS[found.severity],
          message: messageOf(`${describeFinding(found)} Link: ${excerpt(found.url, 200)}`),
          locations: locationsOf(found),
          partialFingerprints: { "hrefscopeLink/v1": fingerprintOf(found) },
          fixes: fixesOf(found),
          suppressions: found.ignored && [{ kind: "external" }],
          properties: { impact: found.impact, fix: found.fix },
        });
      }
      for (const [level, list] of Object.entries({ error: problems, warning: notices }))
        for (const each of list)
          notifications.push({ level, message: messageOf(each.message), locations: locationsOf(each) });
      return [];
    },
    end(totals) {
      const executionSuccessful = notifications.every(({ level }) => level !== "error");
      const message = `Only the worst ${countOf(MOST_RESULTS, "result")} of ${countOf(count, "finding")} are listed, since GitHub refuses more.`;
      if (count > MOST_RESULTS) notifications.push({ level: "warning", message: messageOf(message) });
      const gaps = gapsOf(totals).join("\n");
      if (gaps !== "") notifications.push({ level: "note", message: messageOf(gaps) });
      const run = {
        tool: { driver: { name: "Hrefscope", version, rules: [...codes].map(ruleFor) } },
        invocations: [{ executionSuccessful, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results: Object.values(results).flat().slice(0, MOST_RESULTS),
      };
      return [
        toPrintableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }),
      ];
    },
  };
}
