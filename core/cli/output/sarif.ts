// https://docs.oasis-open.org/sarif/sarif/v2.1.0/
import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { FindingCode } from "../../inspect/catalog.ts";
import { findingEntry } from "../../inspect/catalog.ts";
import { excerpt, toPrintableJson } from "../../text/visible.ts";
import type { ScanProblem } from "../scan/pieces.ts";
import { describeFinding, type Printer } from "./lines.ts";

const LEVELS = { danger: "error", warning: "warning", info: "note" };

/** From the working directory, where a CI service expects it to start, if the file is under that. */
export function pathInRepository(file: string): string {
  const path = relative("", file);
  return path.split(sep)[0] === ".." || isAbsolute(path) ? file : path.replaceAll(sep, "/");
}

function locationsOf({ file, line, column }: Omit<ScanProblem, "message">) {
  const path = pathInRepository(file);
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

/** In a message, square brackets would make a link, and braces a placeholder. */
const messageOf = (text: string) => ({ text: text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&") });

function ruleFor(code: FindingCode) {
  const { title, explanation, link, severity, impact } = findingEntry(code);
  return {
    id: code,
    shortDescription: messageOf(title),
    fullDescription: messageOf(explanation),
    helpUri: link,
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [impact] },
  };
}

export function sarifPrinter(version: string): Printer {
  const codes = new Set<FindingCode>();
  const results: object[] = [];
  const notifications: object[] = [];
  return {
    take({ findings, problems }) {
      for (const found of findings) {
        codes.add(found.code);
        results.push({
          ruleId: found.code,
          level: LEVELS[found.severity],
          message: messageOf(`${describeFinding(found)} Link: ${excerpt(found.url, 200)}`),
          locations: locationsOf(found),
          suppressions: found.ignored && [{ kind: "external" }],
          properties: { impact: found.impact, fix: found.fix },
        });
      }
      for (const problem of problems)
        notifications.push({ level: "error", message: messageOf(problem.message), locations: locationsOf(problem) });
      return [];
    },
    end() {
      const run = {
        tool: { driver: { name: "Hrefscope", version, rules: [...codes].map(ruleFor) } },
        invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results,
      };
      return [
        toPrintableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }),
      ];
    },
  };
}
