import fc from "fast-check";
import { expect, test } from "vitest";
import { baseOf } from "../../inspect/base.ts";
import { readRfc3986 } from "../../inspect/read.ts";
import { removeDotSegments } from "../../rfc3986/dot-segments.ts";
import { Uri } from "../../rfc3986/uri.ts";
import { baseLike, check, ipLiteralLike, uriLike, urlLike } from "../../testing/generators.ts";
import { dotSteps } from "./dot-steps.ts";
import { explain } from "./explain.ts";

const inputs = fc.oneof(
  uriLike,
  urlLike,
  ipLiteralLike.map((host) => `//${host}`),
);
const reportOf = (input, base = null) => ({ input, base, rfc3986: readRfc3986(input, baseOf(base)) });
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test("the leaves of the tree spell the input", () => {
  check(
    fc.property(inputs, (input) => {
      const leaves = nodesOf(explain(reportOf(input)).tree).filter(({ children }) => children.length === 0);
      expect(leaves.map(({ start, end }) => input.slice(start, end)).join("")).toBe(input);
    }),
  );
});

test("the rules that fail lead down to the one that the parser names", () => {
  check(
    fc.property(inputs, (input) => {
      const report = reportOf(input);
      const { error } = report.rfc3986;
      const last = nodesOf(explain(report).tree).findLast(({ status }) => status === "failed");
      if (error === null) return void expect(last).toBeUndefined();
      // The parser calls all three kinds of segment by one name.
      expect(error.rule === "segment" ? last.rule.replace(/-nz.*/, "") : last.rule).toBe(error.rule);
      expect(last.start <= error.index && error.index <= last.end).toBe(true);
    }),
  );
});

test("each step starts where the last one ended, and the last gives the real result", () => {
  check(
    fc.property(uriLike, fc.option(baseLike), (input, base) => {
      const report = reportOf(input, base);
      fc.pre(report.rfc3986.valid);
      const { resolution, normalization } = explain(report);
      const starts = [resolution?.target ?? input, ...normalization.map(({ after }) => after)];
      expect(starts.pop()).toBe(report.rfc3986.href);
      expect(normalization.map(({ before }) => before)).toEqual(starts);
      const baseUri = base === null ? null : Uri.parse(base);
      if (baseUri?.scheme) expect(resolution.target).toBe(baseUri.resolve(input).toRawString());
    }),
  );
});

test("the buffers end with the real result, and rule E only moves text", () => {
  const paths = fc.array(fc.constantFrom("", ".", "..", "a", "b.", "..c")).map((segments) => segments.join("/"));
  check(
    fc.property(paths, (path) => {
      const steps = dotSteps(path);
      expect(steps.at(-1)).toMatchObject({ output: removeDotSegments(path), input: "" });
      steps.forEach(({ rule, output, input }, index) => {
        if (rule === "E") expect(output + input).toBe(steps[index - 1].output + steps[index - 1].input);
      });
    }),
  );
});
