import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

/** The working tree without what git ignores, as a fresh clone would have it. */
export function sourceFiles(): string[] {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    encoding: "utf8",
  });
  return listing
    .split("\0")
    .filter((name) => name !== "" && existsSync(name))
    .sort();
}
