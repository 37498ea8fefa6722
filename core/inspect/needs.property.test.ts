import fc from "fast-check";
import { expect, test } from "vitest";
import { guardFor } from "../host/guard.ts";
import { check, faultyLike, plainLike, shareOf } from "../testing/generators.ts";
import { baseOf } from "./base.ts";
import { Findings } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";
import { checksFor, isBare } from "./needs.ts";
import { runChecks } from "./run-checks.ts";
import { unwrap } from "./wrappers/unwrap.ts";

const piece = fc.constantFrom(
  ..."/ / / a . www. example.com https http // # - ~ .html undefined 0x7f.1 ? & = + , %20 %27 %26 %2F %3A %3F %3D %2C https%3A%2F%2F ?a= ?a= s amp aHR0cDovL2EuYi8".split(
    " ",
  ),
);
const assembled = fc
  .tuple(fc.constantFrom("/", "https://", "https://example.com/", "#"), fc.array(piece, { maxLength: 6 }))
  .map((all) => all.flat().join(""));
const subject = fc
  .oneof(assembled, assembled, plainLike, faultyLike)
  .map((input) => runChecks(input, { base: baseOf("https://example.com/a"), guard: guardFor(null, []) }).subject);

test("the work that a link skips would find nothing in it", () => {
  expect(shareOf(subject, ({ reading }) => isBare(reading))).toBeGreaterThan(0.15);
  check(
    fc.property(subject, (link) => {
      const run = checksFor(link, isBare(link.reading));
      const hits = CHECKS.filter((each) => !run.includes(each) && each.find(link, new Findings()) !== null);
      expect(hits.map(({ code }) => `${code} ${link.reading.input}`)).toEqual([]);
      expect(unwrap(link.reading, undefined, false, link.host?.ascii)).toEqual(
        unwrap(link.reading, undefined, isBare(link.reading), link.host?.ascii),
      );
    }),
  );
});
