import { readFileSync, writeFileSync } from "node:fs";
import { FINDINGS_PAGE, withCurrentTables } from "./findings.ts";

writeFileSync(FINDINGS_PAGE, withCurrentTables(readFileSync(FINDINGS_PAGE, "utf8")));
