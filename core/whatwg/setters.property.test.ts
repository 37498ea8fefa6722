import fc from "fast-check";
import { expect, test } from "vitest";
import { URL as OracleUrl } from "whatwg-url";
import { baseLike, check, componentLike, urlLike } from "../testing/generators.ts";
import { attempt, attributesOf, WITHERS } from "../testing/oracle.ts";
import { recordOf, serialize } from "./record.ts";
import { applySetter, SETTERS } from "./setters.ts";
import { Url } from "./url.ts";

const { scheme, userinfo, host, port, path, query, fragment } = componentLike;
const VALUES = { scheme, username: userinfo, password: userinfo, host, port, path, query, fragment };

const href = fc.oneof(baseLike, urlLike).map((input) => Url.parse(input, new Url("x://host/a"))?.toString() ?? "x:/");
const change = fc.oneof(...SETTERS.map((name) => fc.tuple(fc.constant(name), VALUES[name])));

function attributeAndWither(name) {
  return Object.entries(WITHERS).find(([, wither]) => wither.toLowerCase() === `with${name}`);
}

test("a chain of withers agrees with whatwg-url's setters", () => {
  check(
    fc.property(href, fc.array(change, { minLength: 1, maxLength: 4 }), (start, changes) => {
      const oracle = new OracleUrl(start);
      let url = new Url(start);
      for (const [name, value] of changes) {
        const [attribute, wither] = attributeAndWither(name);
        oracle[attribute] = value;
        url = attempt(() => url[wither](value)).url ?? url;
        const ours = attributesOf(url);
        expect(ours).toEqual(Object.fromEntries(Object.keys(ours).map((key) => [key, oracle[key]])));
      }
    }),
  );
});

test("recordOf inverts serialize after a setter, which leaves its original alone", () => {
  check(
    fc.property(href, change, (start, [name, value]) => {
      const original = recordOf(start);
      const { outcome, url } = applySetter(original, name, value);
      expect(original).toEqual(recordOf(start));
      if (outcome === "done") expect(recordOf(serialize(url))).toEqual(url);
    }),
  );
});

test("a setter's errors lie inside its value, and a refusal says why", () => {
  check(
    fc.property(href, change, (start, [name, value]) => {
      const { outcome, errors, reason } = applySetter(recordOf(start), name, value);
      expect(errors.filter((error) => error.start < 0 || error.start > error.end || error.end > value.length)).toEqual(
        [],
      );
      const endsFatally = outcome === "failure" && reason === null;
      expect(errors.filter(({ fatal }) => fatal)).toEqual(endsFatally ? [errors.at(-1)] : []);
      if (outcome === "ignored") expect(reason).not.toBeNull();
    }),
  );
});
