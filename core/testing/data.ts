import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const FOLDER = resolve(ROOT, process.env.HREFSCOPE_DATA || "../shared/data");
const REASON = `no test data at ${FOLDER}; HREFSCOPE_DATA names another folder`;

/** Paths are relative to the data folder, such as "links/pages.json". */
const data = {
  text: (path: string) => readFileSync(resolve(FOLDER, path), "utf8"),
  json: (path: string) => JSON.parse(data.text(path)),
};

/**
 * A suite that reads the public test data. Without the folder it is reported as one skipped test,
 * and `define` does not run. A file missing from a folder that exists is a failure.
 */
export function describeWithData(name: string, define: (read: typeof data) => void): void {
  if (existsSync(FOLDER)) describe(name, () => define(data));
  else test(name, ({ skip }) => skip(REASON));
}
