import { describe, expect, test } from "vitest";
import { matchUriReference } from "../testing/abnf.ts";
import { describeWithData } from "../testing/data.ts";
import { toPrintableJson } from "../text/visible.ts";
import { checkIriReference } from "./iri.ts";
import { normalize } from "./normalize.ts";
import { recompose, split } from "./parts.ts";
import { resolve } from "./resolve.ts";
import { Uri } from "./uri.ts";

const FORMATS = {
  uri: (text) => Uri.parse(text)?.scheme != null,
  "uri-reference": (text) => Uri.parse(text) !== null,
  iri: (text) => checkIriReference(split(text)) === null && split(text).scheme !== null,
  "iri-reference": (text) => checkIriReference(split(text)) === null,
};

describeWithData("JSON Schema Test Suite", (data) => {
  describe.each(Object.entries(FORMATS))("%s", (format, accepts) => {
    const cases = data.json(`rfc3986/${format}.json`).flatMap((group) => group.tests);
    for (const { data: text, valid } of cases.filter((entry) => typeof entry.data === "string")) {
      test(toPrintableJson(text), () => {
        expect(accepts(text)).toBe(valid);
      });
    }
  });
});

describeWithData("pitfalls", (data) => {
  for (const { input, base, rfc3986 } of data.json("links/pitfalls.json")) {
    test(input, () => {
      expect(Uri.parse(input, base === null ? undefined : new Uri(base))?.toString() ?? null).toBe(rfc3986);
    });
  }
});

describeWithData("links of real pages agree with the ABNF and with the full parser", (data) => {
  for (const { page, base, links } of data.json("links/pages.json")) {
    test(page, () => {
      const baseUri = new Uri(base);
      const expected = links.map((link) => {
        const parts = matchUriReference(link);
        return [link, parts && recompose(normalize(resolve(parts, split(base))))];
      });
      expect(links.map((link) => [link, Uri.parse(link, baseUri)?.toString() ?? null])).toEqual(expected);
    });
  }
});
