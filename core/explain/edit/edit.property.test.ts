import fc from "fast-check";
import { expect, test } from "vitest";
import { baseLike, check, componentLike } from "../../testing/generators.ts";
import { SETTERS } from "../../whatwg/setters.ts";
import { maskRewritten, resolveBoth } from "../resolved.ts";
import { edit } from "./edit.ts";

const editsOf = (names) =>
  fc.constantFrom(...names).chain((name) => fc.tuple(fc.constant(name), componentLike[name] ?? componentLike.userinfo));

test("a value is called cut short exactly when the setter stops reading it", () => {
  check(
    fc.property(baseLike, editsOf(["scheme", "host", "port"]), (url, [name, value]) => {
      const set = (text) => edit(resolveBoth(url), name, text).whatwg;
      const { status, span, after } = set(value);
      if (status === "cut") {
        expect(set(value.slice(0, span.start))).toMatchObject({ status: "accepted", after });
        expect(set(`${value.slice(0, span.start + 1)}^9`).after).toBe(after);
      } else if (status === "accepted" && name !== "port" && !value.endsWith(":")) {
        expect(set(`${value}^`).status).toBe("rejected");
      }
    }),
  );
});

test("an edit of anything else keeps the password, and its mask", () => {
  const urls = fc.constantFrom(
    "https://ada:hunter2@h.example/a?b#c",
    "ssh://:hunter2@h.example:22",
    "//ada:hunter2@h.example/",
  );
  check(
    fc.property(urls, editsOf(SETTERS.filter((name) => name !== "password")), (url, [name, value]) => {
      const resolved = resolveBoth(url);
      for (const { after } of Object.values(edit(resolved, name, value))) {
        if (after === null) continue;
        expect(after).toContain(":hunter2@");
        expect(maskRewritten(after, resolved)).not.toContain("hunter2");
      }
    }),
  );
});
