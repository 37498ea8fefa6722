import { readdirSync, readFileSync } from "node:fs";
import type first from "./8298d68.json";

/** Every recorded release. A record is never edited. */
export const RELEASES = readdirSync("released")
  .filter((name) => name.endsWith(".json"))
  .map((name) => {
    const record: typeof first = JSON.parse(readFileSync(`released/${name}`, "utf8"));
    return { commit: name.replace(".json", ""), ...record };
  });
