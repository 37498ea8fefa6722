// Findings that a project has accepted for now. docs/formats.md describes the format.
import { createHash } from "node:crypto";
import { existsSync, renameSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { excerpt, toPrintableJson } from "../../text/visible.ts";
import { fromFile } from "../option-files.ts";
import { reasonFor } from "../reason.ts";
import { withSlashes } from "./patterns.ts";

/** It has no place and no message, so that it outlasts moved lines and other wording. */
export interface KnownFinding {
  /** From the baseline's own folder. */
  readonly file: string;
  readonly code: string;
  /** The link as written, with its secrets masked. */
  readonly url: string;
  readonly count: number;
}

export interface Baseline {
  readonly path: string;
  readonly byFile: ReadonlyMap<string, readonly KnownFinding[]>;
  /** It is being written anew, and takes every finding. */
  readonly acceptsAll: boolean;
}

const FORMAT = "hrefscope-baseline";
const LONGEST_URL = 300;

export const digestOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 16);

export const shortened = (url: string) => (url.length > LONGEST_URL ? `${url.slice(0, 100)}…${digestOf(url)}` : url);

export const nameIn = ({ path }: Baseline, file: string) =>
  file === "-" ? file : withSlashes(relative(dirname(path), file)).normalize();

/** macOS may store an accent apart from its letter, which makes it no other finding. */
export const keyOf = ({ file, code, url }: Omit<KnownFinding, "count">) =>
  JSON.stringify([file, code, url]).normalize();

function entryOf(value: unknown, index: number): KnownFinding {
  const { file, code, url, count = 1 }: Partial<Record<keyof KnownFinding, unknown>> = Object(value);
  if (typeof file !== "string" || typeof code !== "string" || typeof url !== "string")
    throw new TypeError(`Finding ${index + 1} must have a file, a code and a url, each a string`);
  if (typeof count !== "number" || !Number.isInteger(count) || count < 1)
    throw new RangeError(`The count of finding ${index + 1} must be a whole number from 1 up`);
  return { file: file.normalize(), code, url, count };
}

function parseBaseline(text: string): KnownFinding[] {
  if (/^<{7} /m.test(text))
    throw new SyntaxError("It holds a merge conflict. Take either side, then run --update-baseline");
  let json: Partial<Record<"format" | "version" | "findings", unknown>>;
  try {
    json = Object(JSON.parse(text));
  } catch (error) {
    throw new SyntaxError(
      `It is not JSON (${excerpt(reasonFor(error), 120)}). Mend it, or delete it and run --update-baseline`,
    );
  }
  const { format, version, findings } = json;
  if (format !== FORMAT) throw new TypeError(`It is no baseline, which has "format": "${FORMAT}"`);
  if (typeof version === "number" && version > 1)
    throw new RangeError(`It has version ${version}, and comes from a newer Hrefscope. Update Hrefscope to read it`);
  if (version !== 1) throw new RangeError("version must be 1");
  if (!Array.isArray(findings)) throw new TypeError("findings must be an array");
  return findings.map(entryOf);
}

/** Throws an Error that names the file. One that is about to be updated need not be there, and may be empty. */
export function readBaseline(path: string, acceptsAll = false): Baseline {
  if (!existsSync(path) && !acceptsAll)
    throw new Error(`${path}: There is no such baseline. --update-baseline writes it.`);
  const read = (text: string) => (acceptsAll && text.trim() === "" ? [] : parseBaseline(text));
  const byFile = new Map<string, KnownFinding[]>();
  for (const entry of summed(existsSync(path) ? fromFile(path, read) : []))
    if (!byFile.get(entry.file)?.push(entry)) byFile.set(entry.file, [entry]);
  return { path, byFile, acceptsAll };
}

/** One entry for each finding, in an order that depends on nothing else. Those that add up to nothing are left out. */
export function summed(entries: readonly KnownFinding[]): KnownFinding[] {
  const sums = new Map<string, KnownFinding>();
  for (const entry of entries)
    sums.set(keyOf(entry), { ...entry, count: entry.count + (sums.get(keyOf(entry))?.count ?? 0) });
  return [...sums].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, entry]) => (entry.count > 0 ? entry : []));
}

/** Whether a file of the baseline would lie under one of the scanned `paths`, and is not there. */
export function isGone(baseline: Baseline, name: string, paths: readonly string[]): boolean {
  const file = resolve(dirname(baseline.path), name);
  return name !== "-" && !existsSync(file) && paths.some((path) => !/^\.\.(?:[\\/]|$)/.test(relative(path, file)));
}

/** A finding has a line of its own, so that a diff shows each. The old file stays until the new one is whole. */
export function writeBaseline(path: string, entries: readonly KnownFinding[]): void {
  const lines = entries.map(
    ({ count, ...entry }) => `\n    ${toPrintableJson(count > 1 ? { ...entry, count } : entry)}`,
  );
  const findings = lines.length === 0 ? "[]" : `[${lines.join(",")}\n  ]`;
  try {
    writeFileSync(`${path}.new`, `{\n  "format": "${FORMAT}",\n  "version": 1,\n  "findings": ${findings}\n}\n`);
    renameSync(`${path}.new`, path);
  } catch (error) {
    throw new Error(`${path}: It could not be written: ${reasonFor(error)}`);
  }
}
