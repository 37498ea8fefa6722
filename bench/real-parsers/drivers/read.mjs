import { readFileSync } from "node:fs";
import { parse } from "node:url";

/** @param {string} line */
function answer(line) {
  try {
    const u = parse(Buffer.from(line, "hex").toString());
    const parts = [u.protocol?.slice(0, -1), u.auth, u.hostname, u.port, u.pathname, u.query, u.hash?.slice(1)];
    return parts.map((part) => (part == null ? "-" : `x${Buffer.from(part).toString("hex")}`)).join(" ");
  } catch {
    return "!";
  }
}

if (process.argv.includes("--version")) console.log(process.version);
else
  process.stdout.write(
    readFileSync(0, "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => `${answer(line)}\n`)
      .join(""),
  );
