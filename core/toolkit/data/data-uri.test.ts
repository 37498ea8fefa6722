import fc from "fast-check";
import { expect, test } from "vitest";
import { Uri } from "../../rfc3986/uri.ts";
import { check } from "../../testing/generators.ts";
import { Url } from "../../whatwg/url.ts";
import { checkScheme } from "../schemes/facts.ts";
import { DataUri } from "./data-uri.ts";
import { InvalidDataUriError } from "./error.ts";

const DEFAULT = "text/plain;charset=US-ASCII";

test.each([
  ["data:,a%20b?c#d", DEFAULT, "a b?c"],
  [" DATA:Text/HTML ; Charset=x ; BASE64 ,Y Q\n", "text/html;charset=x", "a"],
  ["data:;charset=windows-1251,%FF", "text/plain;charset=windows-1251", "я"],
  ["data:;base64,%59R==", DEFAULT, "a"],
  ["data:;base64;,YQ", "text/plain", "YQ"],
  ["data:base64,YQ", DEFAULT, "YQ"],
  ["data:a%2Fb,é%", DEFAULT, "é%"],
  ['data:a/b;c="d,e",f', "a/b;c=d", 'e",f'],
  ["data:a/b;charset=nonsense;charset=gbk,%FF\ud800", "a/b;charset=nonsense", "\ufffd\ufffd"],
  ["data:,%FF%FEa%00", DEFAULT, "a"],
  ["data://h/,a", DEFAULT, "a"],
])("%j is %s", (input, contentType, text) => {
  const data = new DataUri(input);
  expect([data.contentType, data.text()]).toEqual([contentType, text]);
  const other = data.withBase64(!data.base64);
  expect([other.contentType, other.text(), other.base64]).toEqual([contentType, text, !data.base64]);
});

test.each([
  ["http://h/,a", '"data:"'],
  ["data:a#,b", '","'],
  ["data:;base64,Y", "not base64"],
  ["data:;base64,YQ=", "not base64"],
  ["data:;base64,Y-_Q", "not base64"],
  ["data:;base64,%EF%BB%BFYQ", "not base64"],
])("refuses %s", (input, reason) => {
  expect(DataUri.parse(input)).toBeNull();
  expect(() => new DataUri(input)).toThrow(reason);
});

test("takes either class, keeps the fragment, and cannot be changed", () => {
  const data = new DataUri(new Uri("data:a/b;__proto__=c;base64;base64,YQ#f"));
  expect(String(data.withBase64(false))).toBe("data:a/b;__proto__=c;base64;,a#f");
  expect(Object.entries(data.parameters)).toEqual([["__proto__", "c"]]);
  data.bytes().fill(0);
  expect(data.text()).toBe("a");
  expect(new DataUri(new Url("data:,ab")).size).toBe(2);
  expect(() => DataUri.parse(null)).toThrow(TypeError);
});

test.each(["png", 'a/b;c="d,e"', "a/b#c", "a/b;c=é"])("cannot carry the content type %s", (contentType) => {
  expect(() => DataUri.fromBytes(new Uint8Array(), { contentType })).toThrow(InvalidDataUriError);
});

test("any bytes come back, from a URI that is valid by both RFCs", () => {
  check(
    fc.property(fc.uint8Array({ maxLength: 40 }), fc.boolean(), (bytes, base64) => {
      const text = String(DataUri.fromBytes(bytes, { base64 }));
      expect(checkScheme(new Uri(text))).toEqual([]);
      expect(new DataUri(text).bytes()).toEqual(bytes);
      expect(new DataUri(text).withBase64(!base64).bytes()).toEqual(bytes);
    }),
  );
});

test("base64 is as forgiving as the platform's atob", () => {
  check(
    fc.property(fc.string({ unit: fc.constantFrom(..."AQRz9+/== \f-") }), (body) => {
      const data = DataUri.parse(`data:;base64,${encodeURIComponent(body)}`);
      if (data === null) expect(() => atob(body)).toThrow();
      else expect(String.fromCharCode(...data.bytes())).toBe(atob(body));
    }),
  );
});
