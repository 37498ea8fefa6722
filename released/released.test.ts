import { describe, expect, test } from "vitest";
import * as api from "../core/index.ts";
import * as parsers from "../core/parsers/index.ts";
import { runExample } from "../core/testing/examples.ts";
import { fromFragment } from "../playground/app/address.ts";
import { readSettings } from "../playground/inspector/settings/format.ts";
import { RELEASES } from "./records.ts";
import { exportsOf, fieldsOf, names } from "./surface.ts";

const missing = (promised, kept) => promised.filter((item) => !kept.includes(item));
const inspected = ({ input, finds, ...options }) => api.inspect(input, options);

describe.each(RELEASES)("the release $commit", (release) => {
  test("keeps its exports, class members, finding codes and flags", () => {
    expect(missing(release.names, names())).toEqual([]);
  });

  test("keeps its Report fields", () => {
    expect(missing(release.reportFields, fieldsOf(release.examples.map(inspected)))).toEqual([]);
  });

  test.each(release.examples)("still finds $finds in $input", (example) => {
    expect(inspected(example).findings.map(({ code }) => code)).toContain(example.finds);
  });

  test.each(release.programs.map((code, index) => [index, code]))("still runs example %i of its manual", (_, code) => {
    expect.hasAssertions();
    runExample(code, { ...api, ...parsers }, expect);
  });

  test.each(release.sharedLinks)("opens #$fragment", ({ fragment, place }) => {
    expect(fromFragment(fragment)).toMatchObject({ place, problem: null });
  });

  test("opens its settings whole", () => {
    const { version, ...kept } = JSON.parse(release.settings);
    expect(readSettings(release.settings)).toMatchObject({ settings: kept, problem: null });
  });

  describe("exports", () => {
    const now = exportsOf(release.exports.html, release.exports.address);

    test("the same JSON fields, with the same values but for the wording", () => {
      const { links, ...head } = JSON.parse(release.exports.json);
      const today = JSON.parse(now.json);
      expect(today).toMatchObject(head);
      for (const { findings, ...link } of links) {
        // A fix that is itself a deceptive link is a wrong result.
        const kept = link.impact === "deceptive" ? findings.map(({ fix, ...found }) => found) : findings;
        const same = kept.map((found) => expect.objectContaining({ ...found, message: expect.any(String) }));
        expect(today.links).toContainEqual(
          expect.objectContaining({ ...link, findings: expect.arrayContaining(same) }),
        );
      }
    });

    test("the same CSV columns, in the same order", () => {
      const [heading, ...rows] = release.exports.csv.trimEnd().split("\r\n");
      expect(`${now.csv.split("\r\n")[0]},`.slice(0, heading.length + 1)).toBe(`${heading},`);
      // A row is compared up to its findings, which are worded.
      for (const row of rows) expect(now.csv).toContain(`\r\n${/^(?:"(?:[^"]|"")*",){10}/.exec(row)[0]}`);
    });
  });
});
