import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matchUriReference } from "../testing/abnf.ts";
import { resolveByTheLetter } from "../testing/by-the-letter.ts";
import { baseLike, check, componentLike, uriLike } from "../testing/generators.ts";
import { InvalidUriError } from "./error.ts";
import { recompose } from "./parts.ts";
import { resolve } from "./resolve.ts";
import { Uri } from "./uri.ts";

const reference = uriLike.filter((text) => matchUriReference(text) !== null);
const base = fc.oneof(
  baseLike,
  reference.map((text) => (matchUriReference(text).scheme === null ? `x:${text}` : text)),
);

test("the raw form is the input, also after a trip through JSON", () => {
  check(
    fc.property(reference, (text) => {
      const uri = new Uri(text);
      expect(uri.toRawString()).toBe(text);
      expect(recompose(uri.raw)).toBe(text);
      expect(Uri.fromJSON(JSON.parse(JSON.stringify(uri))).toRawString()).toBe(text);
    }),
  );
});

describe("normalization", () => {
  test("is idempotent, and gives a reference with the components that the getters show", () => {
    check(
      fc.property(reference, (text) => {
        const uri = new Uri(text);
        expect(new Uri(uri.toString()).toString()).toBe(uri.toString());
        expect(uri).toMatchObject(matchUriReference(uri.toString()));
      }),
    );
  });

  test("decodes exactly the unreserved characters, and adds or drops no component", () => {
    const rewrite = (text, fold = (plain) => plain) =>
      text?.replace(/%(..)|./g, (unit, hex) => {
        const character = hex ? String.fromCharCode(Number.parseInt(hex, 16)) : unit;
        return !hex || /[A-Za-z0-9._~-]/.test(character) ? fold(character) : unit.toUpperCase();
      }) ?? null;
    check(
      fc.property(reference, (text) => {
        const { scheme, userInfo, host, port, path, query, fragment } = matchUriReference(text);
        const uri = new Uri(text);
        expect(uri).toMatchObject({
          scheme: scheme?.toLowerCase() ?? null,
          userInfo: rewrite(userInfo),
          host: rewrite(host, (character) => character.toLowerCase()),
          port,
          query: rewrite(query),
          fragment: rewrite(fragment),
        });
        if (!/(^|\/)\.\.?(\/|$)/.test(rewrite(path))) expect(uri.path).toBe(rewrite(path));
      }),
    );
  });

  test("keeps what a reference resolves to", () => {
    // The RFC itself is of two minds where ".." follows an encoded dot segment: see normalize.test.ts.
    const ambiguous = /(?:^|\/)(?:%2e|\.%2e|%2e\.|%2e%2e)\/(?:.*\/)?\.\.(?:\/|$)/i;
    check(
      fc.property(reference, base, (text, baseText) => {
        const uri = new Uri(text);
        fc.pre(!ambiguous.test(uri.raw.path));
        const normalBase = new Uri(new Uri(baseText).toString());
        expect(normalBase.resolve(uri.toString()).toString()).toBe(normalBase.resolve(text).toString());
      }),
    );
  });
});

test("a resolved URI parses back to the components that resolution gave it", () => {
  check(
    fc.property(reference, base, fc.boolean(), (text, baseText, strict) => {
      const target = resolve(matchUriReference(text), matchUriReference(baseText), strict);
      expect(target.scheme).not.toBeNull();
      expect(matchUriReference(new Uri(baseText).resolve(text, { strict }).toRawString())).toEqual(target);
    }),
  );
});

test("resolution agrees with section 5.2", () => {
  check(
    fc.property(reference, base, fc.boolean(), (text, baseText, strict) => {
      const expected = resolveByTheLetter(text, baseText, strict);
      // Section 5.3 would turn such a path into an authority.
      if (expected.host === null && expected.path.startsWith("//")) expected.path = `/.${expected.path}`;
      expect(new Uri(baseText).resolve(text, { strict }).raw).toMatchObject(expected);
    }),
  );
});

test("a wither throws exactly when its result would not parse back to the same components", () => {
  const change = fc.oneof(
    ...["scheme", "userInfo", "host", "port", "path", "query", "fragment"].map((name) => {
      const wellFormed = reference.map((text) => matchUriReference(text)[name]);
      return fc.tuple(fc.constant(name), fc.oneof(wellFormed, componentLike[name.toLowerCase()]));
    }),
  );
  check(
    fc.property(reference, change, (text, [name, value]) => {
      const wanted = { ...matchUriReference(text), [name]: value };
      const parsedBack = matchUriReference(recompose(wanted));
      const apply = () => new Uri(text)[`with${name[0].toUpperCase()}${name.slice(1)}`](value);
      if (Object.keys(wanted).every((key) => parsedBack?.[key] === wanted[key])) {
        expect(matchUriReference(apply().toRawString())).toEqual(wanted);
      } else {
        expect(apply).toThrow(InvalidUriError);
      }
    }),
    4000,
  );
});
