import { expect, test } from "vitest";
import { describeWithData } from "../testing/data.ts";
import { toPrintableJson } from "../text/visible.ts";
import { inspect } from "./inspect.ts";

describeWithData("pitfalls", (data) => {
  for (const { input, base, whatwg, errors, rfc3986 } of data.json("links/pitfalls.json")) {
    test(input, () => {
      const report = inspect(input, { base });
      expect([report.whatwg.href, report.rfc3986.href]).toEqual([whatwg, rfc3986]);
      expect(new Set(report.whatwg.errors.map(({ type }) => type))).toEqual(new Set(errors));
      expect(report.severity).not.toBe("danger");
    });
  }
});

describeWithData("web-platform-tests", (data) => {
  const cases = ["urltestdata.json", "urltestdata-javascript-only.json"].flatMap((file) => data.json(`wpt/${file}`));
  for (const { input, base, href = null } of cases.filter((entry) => typeof entry !== "string")) {
    test(toPrintableJson({ input, base }), () => {
      const { whatwg, differences } = inspect(input, { base });
      expect([whatwg.valid, whatwg.href]).toEqual([href !== null, href]);
      expect(differences.filter(({ reason }) => !/WHATWG|RFC 3986/.test(reason))).toEqual([]);
    });
  }
});

/** Valid links that hold "=undefined", or two addresses. */
const VALID_YET_FAULTY = {
  cnet: ["program-leftover"],
  "nytimes-3": ["program-leftover"],
  wikipedia: ["glued-addresses"],
};

describeWithData("real pages come out quiet", (data) => {
  for (const { page, base, links } of data.json("links/pages.json")) {
    test(page, () => {
      const reports = links.map((link) => inspect(link, { base }));
      const warnings = ({ findings }) => findings.filter(({ severity }) => severity === "warning");
      const sound = ({ rfc3986, whatwg, host }) =>
        (rfc3986.valid || rfc3986.iri) && whatwg.errors.length === 0 && (host?.risk ?? "none") === "none";
      expect(reports.filter(({ severity }) => severity === "danger")).toEqual([]);
      expect(reports.filter((report) => warnings(report).length > 1)).toEqual([]);
      expect(
        reports
          .filter(sound)
          .flatMap(warnings)
          .map(({ code }) => code),
      ).toEqual(VALID_YET_FAULTY[page] ?? []);
    });
  }
});
