import { excerpt } from "../../../text/visible.ts";
import type { Cases, Check } from "../check.ts";
import { replaced, wholeInput } from "../spans.ts";

export const missingFile: Check<"missing-file"> = {
  code: "missing-file",
  severity: "warning",
  impact: "broken",
  title: "Missing file",
  explanation: "The link points into a folder that is being checked as a site, and that has no such file.",
  example: { input: "img/Logo.png", base: "https://example.com/", files: ["img/logo.png"] },
  link: "https://www.rfc-editor.org/rfc/rfc9110#section-15.5.5",
  needs: "placement",
  find({ reading, placement, lookUp }, found) {
    const { input, whatwg } = reading;
    // A form goes to a program, and a base or a template is only the start of an address.
    if (
      !lookUp ||
      whatwg.href === null ||
      found.broken ||
      /^(?:form|base)/.test(placement?.role ?? "") ||
      /[{}]/.test(input)
    )
      return null;
    // DocBook writes <link rev="made"> with a bare e-mail address.
    if (placement?.role === "reference" && input.includes("@")) return null;
    const absence = lookUp(whatwg.href, input);
    if (absence === null || absence.kind === "anchor") return null;
    const span = whatwg.components.path.span ?? wholeInput(reading);
    if (absence.kind !== "case") {
      if (absence.kind === "index" && placement?.role === "reference") return null;
      const lack = absence.kind === "file" ? "the site has no file at this address" : "this folder has no index file";
      return { message: `Broken: ${lack}.`, span };
    }
    const { written, actual } = absence;
    const start = input.lastIndexOf(written, span.end - written.length);
    return {
      message: `Broken on most servers: the site has "${excerpt(actual)}", and letter case counts.`,
      span,
      fix: start < span.start ? undefined : replaced(reading, { start, end: start + written.length }, actual),
    };
  },
};

const files = ["docs/a b.html", "docs/guide/index.html", "docs/img/logo.png"];

export const cases: Cases = {
  flagged: [
    [{ input: "b.html", files }, null],
    [{ input: "img/", files }, null],
    [{ input: "IMG/Logo.png?v=2", files }, "img/logo.png?v=2"],
  ],
  quiet: ["a%20b.html", "a%20b", "guide", "guide/?a", "/docs/img/logo.png", "https://example.com/b.html"].map(
    (input) => ({ input, files }),
  ),
};
