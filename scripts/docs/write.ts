import { readFileSync, writeFileSync } from "node:fs";
import { FINDINGS_PAGE, withCurrentLists } from "./findings.ts";

writeFileSync(FINDINGS_PAGE, withCurrentLists(readFileSync(FINDINGS_PAGE, "utf8")));
