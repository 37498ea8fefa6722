import fc from "fast-check";
import { expect, test } from "vitest";
import { guardFor } from "../host/guard.ts";
import { bareLike, check, faultyLike, plainLike, shareOf } from "../testing/generators.ts";
import { baseOf } from "./base.ts";
import { Findings } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";
import { checksFor } from "./needs.ts";
import { runChecks } from "./run-checks.ts";
import { unwrap } from "./wrappers/unwrap.ts";

const subject = fc
  .oneof(bareLike, bareLike, plainLike, faultyLike)
  .map((input) => runChecks(input, { base: baseOf("https://example.com/a"), guard: guardFor(null, []) }).subject);

function finds(step, link) {
  const found = new Findings();
  return Boolean(step.find(link, found)) || found.list.length > 0;
}

test("the work that a link skips would find nothing in it", () => {
  expect(shareOf(subject, ({ reading }) => reading.bare)).toBeGreaterThan(0.15);
  check(
    fc.property(subject, (link) => {
      const run = checksFor(link).map((step) => step.find);
      const hits = CHECKS.filter((each) => !run.includes(each.find) && finds(each, link));
      expect(hits.map(({ code }) => `${code} ${link.reading.input}`)).toEqual([]);
      expect(unwrap({ ...link.reading, bare: false }, undefined, link.host?.ascii)).toEqual(
        unwrap(link.reading, undefined, link.host?.ascii),
      );
    }),
  );
});
