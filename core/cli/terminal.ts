import { once } from "node:events";
import { IMPACTS, rankOf } from "../findings/finding.ts";
import type { Finding } from "../inspect/report.ts";
import { showHidden } from "../text/visible.ts";
import type { FailLevel, Options } from "./arguments.ts";

export const EXIT = { findings: 1, trouble: 2 } as const;

const { stdout, stderr, env } = process;

let closed = false;
for (const stream of [stdout, stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exit(EXIT.trouble);
    closed = true;
  });
}

/** True once a reader such as `head` has seen enough. Nothing more is printed. */
export const isClosed = () => closed;

const CODES = { danger: "1;31", warning: "1;33", info: "1;34", bold: "1", dim: "2" };
const COLOURED = stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb";

export function paint(style: keyof typeof CODES, text: string): string {
  return COLOURED && text !== "" ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

const PROGRESS_INTERVAL = 200;
let progressShown = false;
let lastProgress = Number.NEGATIVE_INFINITY;

function clearProgress(): void {
  if (progressShown) stderr.write("\r\x1b[K");
  progressShown = false;
}

/** One line that overwrites itself, on a terminal only. */
export function showProgress(describe: () => string): void {
  if (!stderr.isTTY || env.TERM === "dumb" || performance.now() - lastProgress < PROGRESS_INTERVAL) return;
  lastProgress = performance.now();
  stderr.write(`\r\x1b[K${showHidden(describe()).slice(0, Math.max(20, stderr.columns - 1))}`);
  progressShown = true;
}

/** CI runners obey "##[error]" anywhere in a line, and "::error::" at its start. The escapes also hold in JSON. */
const RUNNER_COMMAND = /(?<=##(?:vso)?)\[/gi;
const RUNNER_LINE = /^([ \t]*):(?=:[a-z-]+(?: .*)?::)/gim;

/** Waits for a slow reader, so that output never piles up in memory. The caller has made `text` printable. */
export async function print(text: string, stream: NodeJS.WriteStream = stdout, isAnnotation = false): Promise<void> {
  if (closed) return;
  clearProgress();
  const inert = (isAnnotation ? text : text.replace(RUNNER_LINE, "$1\\u003a")).replace(RUNNER_COMMAND, "\\u005b");
  // The listener above deals with an error.
  if (!stream.write(`${inert}\n`)) await once(stream, "drain").catch(() => {});
}

/** Reports wrong usage or unreadable input, which outranks any finding in the exit status. */
export function complain(message: string): Promise<void> {
  process.exitCode = EXIT.trouble;
  return print(`hrefscope: ${showHidden(message)}`, stderr);
}

/** Takes one finding. An impact stands for itself and for those before it, as a severity does. */
export function failIfBad({ severity, impact }: Pick<Finding, "severity" | "impact">, { failOn }: Options): void {
  const reaches = (level: FailLevel) =>
    level === "danger" || level === "warning"
      ? rankOf(severity) <= rankOf(level)
      : level !== "never" && IMPACTS.indexOf(impact) <= IMPACTS.indexOf(level);
  if (failOn.some(reaches)) process.exitCode ??= EXIT.findings;
}

const LONGEST_FIX = 2000;

/** A fix is printed whole, so that it can be copied. */
export function describeFix({ fix }: Finding): string | null {
  return fix === undefined ? null : fix.length > LONGEST_FIX ? "too long to print; --json has it" : showHidden(fix);
}
