// Runs the cases that stand beside each check.
import { describe, expect, test } from "vitest";
import { reportsOf } from "../../testing/reports.ts";

const files = Object.values(import.meta.glob(["./*/*.ts", "!**/*.test.ts"], { eager: true })).filter(
  ({ cases }) => cases,
);

describe.each(files.map(({ cases, ...rest }) => [Object.values(rest).find((value) => value.find).code, cases]))(
  "%s",
  (code, { flagged, quiet }) => {
    const findingsOf = (example) => reportsOf(example).flatMap(({ findings }) => findings);

    test.each(flagged)("flags %j, with the fix %j", (example, fix) => {
      const findings = findingsOf(example);
      expect(findings.map((found) => [found.code, found.fix ?? null])).toContainEqual([code, fix]);
      // One cause gives one finding.
      expect(findings.filter((found) => found.code !== code && !["note", "untidy"].includes(found.impact))).toEqual([]);
    });

    test.each(quiet.map((example) => [example]))("is quiet on %j", (example) => {
      expect(
        findingsOf(example).filter((found) => found.code === code || !["note", "untidy"].includes(found.impact)),
      ).toEqual([]);
    });
  },
);
