import fc from "fast-check";
import { expect, test } from "vitest";
import { check, hostLike, shareOf } from "../testing/generators.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { analyzeHost } from "./guard.ts";
import { WELL_KNOWN_DOMAINS } from "./imitation/well-known.ts";

const ODD = [..."аеорсӏіαοօɓɨᴄæœßþéı01lim-._☀😀ノー一·ꓸ𐐬\u0301\u0307\u0338", "rn", "vv", "xn--", "www.", ".com"];

/** A listed domain with a few characters replaced or put in. */
const tampered = fc
  .tuple(
    fc.constantFrom(...WELL_KNOWN_DOMAINS),
    fc.array(fc.tuple(fc.nat(20), fc.nat(1), fc.constantFrom(...ODD)), { minLength: 1, maxLength: 3 }),
  )
  .map(([domain, edits]) => {
    const characters = [...domain];
    for (const [place, removed, odd] of edits) characters.splice(place % characters.length, removed, odd);
    return characters.join("");
  });

const anyHost = fc.oneof(
  hostLike,
  tampered,
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...ODD) }),
);

test("the tampered domains hold imitations", () => {
  expect(shareOf(tampered, (host) => analyzeHost(host)?.risk === "lookalike")).toBeGreaterThan(0.1);
});

test("any text gets a consistent verdict with spans inside it, or null where it is no host", () => {
  check(
    fc.property(anyHost, fc.array(anyHost, { maxLength: 2 }), (host, protect) => {
      const analysis = analyzeHost(host, { protect });
      expect(analysis?.ascii ?? null).toBe(parseHost(host));
      if (analysis === null) return;
      const { risk, imitates, findings, marks, unicode } = analysis;
      expect(imitates !== null).toBe(risk === "lookalike");
      expect(findings.some(({ severity }) => severity === "danger")).toBe(risk === "lookalike");
      expect(findings.every(({ severity }) => severity === "info")).toBe(risk === "none");
      for (const { start, end } of findings) expect(0 <= start && start <= end && end <= host.length).toBe(true);
      for (const [index, { start, end }] of marks.entries()) {
        expect((marks[index - 1]?.end ?? 0) <= start && start < end && end <= unicode.length).toBe(true);
      }
    }),
    5000,
  );
});

test("the marks of an imitation are unbroken, and spell the domain or its name", () => {
  check(
    fc.property(tampered, (host) => {
      const { imitates, marks = [], unicode = "" } = analyzeHost(host) ?? {};
      if (!imitates) return;
      const lined = marks.filter(({ resembles }) => resembles !== null);
      expect([imitates, imitates.split(".")[0]]).toContain(lined.map(({ resembles }) => resembles).join(""));
      for (const [index, { start, end, resembles, offending }] of lined.entries()) {
        expect(start).toBe(lined[index - 1]?.end ?? start);
        expect(offending).toBe(unicode.slice(start, end) !== resembles);
      }
    }),
    5000,
  );
});

test("punycode and Unicode get the same verdict", () => {
  check(
    fc.property(tampered, (host) => {
      const analysis = analyzeHost(host);
      if (analysis !== null) expect(analyzeHost(analysis.ascii)?.summary).toBe(analysis.summary);
    }),
  );
});
