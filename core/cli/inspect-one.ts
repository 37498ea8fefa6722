import stringWidth from "string-width";
import { explainJoin } from "../explain/join.ts";
import { describeArrival, labelOfParser, programGroups } from "../explain/programs/groups.ts";
import { standingOf } from "../explain/standing.ts";
import { describeHop } from "../inspect/checks/onward.ts";
import { inspect } from "../inspect/inspect.ts";
import type { Report } from "../inspect/report.ts";
import { maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
import { COMPONENTS } from "../span.ts";
import { countOf, excerpt, toPrintableJson } from "../text/visible.ts";
import type { Options } from "./arguments.ts";
import { caretLines } from "./carets.ts";
import { row, wrap } from "./columns.ts";
import { describeFix, failIfBad, paint, print } from "./terminal.ts";

const LABEL_WIDTH = 9;
const SEPARATORS = [" ", "  ", " | ", "  "];
const LONGEST_VALUE = 400;

const valueText = (value: string | null) =>
  value === null ? "-" : value === "" ? '""' : excerpt(value, LONGEST_VALUE);

/** A label, and a text that wraps beside it. */
function labelled(label: string, text: string, width: number, style: Parameters<typeof paint>[0] = "bold"): string[] {
  return wrap(text, width - LABEL_WIDTH - 1, true).map(
    (line, index) =>
      `${paint(style, index === 0 ? label : "")}${" ".repeat(LABEL_WIDTH + 1 - (index === 0 ? label.length : 0))}${line}`,
  );
}

/** A whole URL is not wrapped, so that it can be copied. */
const whole = (label: string, text: string) => `${paint("bold", label.padEnd(LABEL_WIDTH + 1))}${text}`;

function joinLines({ input, base }: Report, width: number, revealPasswords: Options["revealPasswords"]): string[] {
  const join = explainJoin(input, base);
  if (join === null) return [];
  const { summary, spelling } = join;
  if (spelling === null) return labelled("Join", summary, width);
  return [
    ...labelled("Join", `${summary} ${spelling.advice}`, width),
    whole("  URL", valueText(spelling.input)),
    whole("  Base", valueText(spelling.base)),
    whole("  Gives", valueText(revealPasswords ? spelling.href : maskUrl(spelling.href))),
  ];
}

function sideBySide(report: Report, width: number): string[] {
  const cells = COMPONENTS.map((name) =>
    [report.rfc3986, report.whatwg]
      .flatMap(({ components }) => [components[name].raw, components[name].normalized])
      .map(valueText),
  );
  const room = Math.floor((width - LABEL_WIDTH - SEPARATORS.join("").length) / 4);
  const cell = Math.min(room, Math.max(24, ...cells.flat().map((text) => stringWidth(text))));
  const widths = [LABEL_WIDTH, cell, cell, cell, cell];
  const standing = standingOf(report);
  const headings = ["", `RFC 3986: ${standing.rfc3986}`, `WHATWG: ${standing.whatwg}`];
  const lines = [
    ...row(headings, [LABEL_WIDTH, 2 * cell + 2, 2 * cell + 2], [" ", " | "], true).map((line) => paint("bold", line)),
    ...row(["", "raw", "normalized", "as written", "result"], widths, SEPARATORS).map((line) => paint("dim", line)),
  ];
  let lastReason = "";
  for (const [index, name] of COMPONENTS.entries()) {
    lines.push(...row([name, ...(cells[index] ?? [])], widths, SEPARATORS));
    const difference = report.differences.find(({ component }) => component === name);
    if (difference === undefined) continue;
    const { harmless, reason } = difference;
    lines.push(
      ...labelled(
        harmless ? "       ~=" : "       !=",
        reason === lastReason ? "For the same reason." : reason,
        width,
        harmless ? "dim" : "warning",
      ),
    );
    lastReason = reason;
  }
  return lines;
}

function programTable(link: string, report: Report, width: number): string[] {
  return [
    ...programGroups(link, report).flatMap((group, index) => {
      const who = [...group.standards, ...group.parsers.map(labelOfParser)].join(", ");
      const where = `${excerpt(describeArrival(group))}${group.outcome === "invalid host" ? " (not a valid name)" : ""}`;
      return [
        ...labelled(index === 0 ? "Parsers" : "", `${where}: ${who}`, width),
        ...labelled("", group.reason, width).map((line) => paint("dim", line)),
      ];
    }),
    ...labelled("", "Each program is a model of the version named.", width).map((line) => paint("dim", line)),
  ];
}

function describe(link: string, report: Report, width: number, { showIgnored, revealPasswords }: Options): string {
  const { base, findings, ignored, chain, verdict, host, rfc3986, whatwg } = report;
  const indent = " ".repeat(LABEL_WIDTH + 1);
  const [input = "", ...carets] = caretLines(report, width - indent.length);
  return [
    whole("URL", input),
    ...carets.map((line) => indent + line),
    ...(base === null ? [] : [whole("Base", valueText(base))]),
    ...joinLines(report, width, revealPasswords),
    "",
    ...findings.flatMap((found) => {
      const fix = describeFix(found);
      return [
        ...labelled(found.severity.toUpperCase(), `${found.message} [${found.code}]`, width, found.severity),
        ...(fix === null ? [] : [whole("  Fix", fix)]),
      ];
    }),
    ...(findings.length === 0 ? wrap(verdict, width, true) : []),
    ...(showIgnored ? ignored : []).flatMap(({ message, code }) =>
      labelled("IGNORED", `${message} [${code}]`, width, "dim"),
    ),
    ...(showIgnored || ignored.length === 0
      ? []
      : [paint("dim", `${countOf(ignored.length, "finding")} ignored. --show-ignored lists them.`)]),
    ...chain.map((hop, index) =>
      whole(index === 0 ? "Inside" : "", `${"  ".repeat(hop.depth - 1)}${describeHop(hop)} ${valueText(hop.url)}`),
    ),
    "",
    ...sideBySide(report, width),
    "",
    ...programTable(link, report, width),
    "",
    whole("RFC 3986", rfc3986.iri ? `${valueText(rfc3986.iri.uri)} (the IRI as a URI)` : valueText(rfc3986.href)),
    whole("WHATWG", valueText(whatwg.href)),
    ...(host === null || host.ascii === host.unicode
      ? []
      : [whole("Host", `${valueText(host.unicode)} (${valueText(host.ascii)})`)]),
  ].join("\n");
}

export const inspectOne = (url: string, options: Options) => printReport(inspect(url, options), options);

export function printReport(full: Report, options: Options): Promise<void> {
  const report = options.revealPasswords ? full : maskPasswords(full);
  for (const found of report.findings) failIfBad(found, options);
  return print(
    options.json
      ? toPrintableJson(report)
      : describe(full.input, report, Math.max(60, process.stdout.columns || 120), options),
  );
}
