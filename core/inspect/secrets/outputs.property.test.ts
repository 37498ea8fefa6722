import fc from "fast-check";
import { expect, test } from "vitest";
import { formsOf } from "../../explain/forms.ts";
import { judgementOf } from "../../page/row.ts";
import { check } from "../../testing/generators.ts";
import { waysToIgnore } from "../ignoring.ts";
import { inspect } from "../inspect.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "./mask.ts";

/** Each piece of a password is "zq", "4821" or "ж", none of which stands anywhere else. */
const LEAK = /zq|4821|18\.213|ж|%(25)*D0|U\+0436|xn--/i;
const piece = fc.constantFrom("zq", "ZQzq", "4821", "zqж");
const password = fc
  .tuple(fc.array(fc.tuple(piece, fc.constantFrom(..."#/?@:$%!&+")), { maxLength: 3 }), fc.constantFrom("zq", "zqж"))
  .map(([pieces, last]) => pieces.flat().join("") + last);
const start = fc.constantFrom(
  ...["postgres", "mysql", "mongodb+srv", "redis", "amqps", "jdbc:mysql", "ftp", "socks5", "http", "https"].map(
    (scheme) => `${scheme}://`,
  ),
);
const link = fc
  .tuple(
    start,
    fc.constantFrom("app", "app_2"),
    password,
    fc.constantFrom("db.example.org:5432", "10.0.0.7:6379", "db:5432"),
    fc.constantFrom("", "/shop", "/shop?ssl=true"),
  )
  .map(([scheme, user, secret, host, rest]) => `${scheme}${user}:${secret}@${host}${rest}`);

test("no output holds a piece of a password that has delimiters in it", () => {
  check(
    fc.property(link, (input) => {
      const report = inspect(input);
      const masked = maskPasswords(report);
      const { verdict, href, host } = judgementOf(report);
      const rules = waysToIgnore("password-in-url", href ?? input, host?.ascii);
      const shown = [masked, formsOf(masked), maskUrl(input), maskEmbedded(`See ${input} now`), verdict, host, rules];
      expect(JSON.stringify(shown)).not.toMatch(LEAK);
    }),
  );
});

test("nor does it where the link is nested in another", () => {
  check(
    fc.property(link, (input) => {
      const outer = `https://a.example/?next=${encodeURIComponent(input)}`;
      expect(JSON.stringify(maskPasswords(inspect(outer)))).not.toMatch(LEAK);
    }),
  );
});
