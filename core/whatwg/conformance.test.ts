import { describe, expect, test } from "vitest";
import { describeWithData } from "../testing/data.ts";
import { attempt, attributesOf, parseWithOracle, parseWithUrl, WITHERS } from "../testing/oracle.ts";
import { toPrintableJson } from "../text/visible.ts";
import { Url } from "./url.ts";

/** The strings among the cases are comments. */
const casesOf = (entries) => entries.filter((entry) => typeof entry !== "string");

describeWithData("web-platform-tests: parser", (data) => {
  for (const file of ["urltestdata.json", "urltestdata-javascript-only.json"]) {
    for (const entry of casesOf(data.json(`wpt/${file}`))) {
      const {
        input,
        base,
        failure,
        relativeTo: _relativeTo,
        searchParams: _params,
        comment: _note,
        ...expected
      } = entry;
      test(toPrintableJson({ input, base }), () => {
        const url = Url.parse(input, base === null ? undefined : new Url(base));
        if (failure) {
          expect(url).toBeNull();
        } else {
          expect(attributesOf(url)).toMatchObject(expected);
          expect(attributesOf(new Url(expected.href))).toMatchObject(expected);
        }
      });
    }
  }
});

describeWithData("web-platform-tests: setters", (data) => {
  const cases = data.json("wpt/setters_tests.json");
  describe.each(Object.entries(WITHERS))("%s as %s", (attribute, wither) => {
    for (const { href, new_value: value, expected } of cases[attribute]) {
      test(toPrintableJson({ href, value }), () => {
        const before = new Url(href);
        // A setter that fails leaves the URL as it was.
        const after = attempt(() => before[wither](value)).url ?? before;
        expect(attributesOf(after)).toMatchObject(expected);
      });
    }
  });
});

describeWithData("web-platform-tests: IDNA", (data) => {
  describe.each(["toascii.json", "IdnaTestV2.json"])("%s", (file) => {
    for (const { input, output } of casesOf(data.json(`wpt/${file}`))) {
      test(toPrintableJson(input), () => {
        // ToASCII maps the empty name to itself, but a special URL needs a host.
        const expected = output === "" ? null : output;
        expect(Url.parse(`https://${input}:8443/x`)?.asciiHost ?? null).toBe(expected);
        expect(attempt(() => new Url("https://example.com/").withHost(input)).url?.asciiHost ?? null).toBe(expected);
      });
    }
  });
});

describeWithData("web-platform-tests: percent-encoding", (data) => {
  for (const { input, output } of casesOf(data.json("wpt/percent-encoding.json"))) {
    test.each(Object.keys(output))(`${toPrintableJson(input)} in %s`, (encoding) => {
      const url = new Url(`https://example.com/?${input}#${input}`, undefined, { encoding });
      expect(url.query).toBe(output[encoding]);
      expect(url.fragment).toBe(output["utf-8"]);
    });
  }
});

describeWithData("pitfalls", (data) => {
  for (const { input, base, whatwg, errors } of data.json("links/pitfalls.json")) {
    test(input, () => {
      const result = parseWithUrl(input, base ?? undefined);
      expect(result.href).toBe(whatwg);
      // The data lists each type once.
      expect([...new Set(result.errors)]).toEqual(errors);
    });
  }
});

describeWithData("links of real pages agree with whatwg-url", (data) => {
  for (const { page, base, links } of data.json("links/pages.json")) {
    test(page, () => {
      const readAll = (parse) => links.map((link) => ({ link, ...parse(link, base) }));
      expect(readAll(parseWithUrl)).toEqual(readAll(parseWithOracle));
    });
  }
});
