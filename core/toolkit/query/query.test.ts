import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { Query, Uri, Url } from "../../index.ts";
import { LIMITS } from "../../limits.ts";

test("tells a flag from an empty value", () => {
  const query = new Query("a&b=&a=");
  expect(query.pairs.map(({ value }) => value)).toEqual([null, "", ""]);
  expect([query.has("a", null), query.has("b", null), query.get("a"), query.get("c")]).toEqual([true, false, "", null]);
  expect(String(query.without("a", null))).toBe("b=&a=");
  expect(String(query.with("b", null))).toBe("a&b&a=");
  expect(inspect(query)).toBe("Query [ [ 'a', null ], [ 'b', '' ], [ 'a', '' ] ]");
});

test("reads a link's query as the link holds it", () => {
  expect(String(Query.from(new Uri("??%7e=%2f&&")))).toBe("?%7e=%2f&&");
  expect(Query.from(new Url("https://h/?q=é")).pairs).toEqual([{ key: "q", value: "é", raw: "q=%C3%A9" }]);
  expect(Query.from(new Url("https://h/")).size).toBe(0);
});

test.each([
  ["a[]=1 #", new Uri("http://h/?old#f"), "http://h/?a%5B%5D=1%20%23#f"],
  ["a[]=1 #", new Url("http://h/?old#f"), "http://h/?a[]=1%20%23#f"],
  ["??a", new Uri("http://h/"), "http://h/??a"],
  ["??a", new Url("http://h/"), "http://h/??a"],
  ["", new Uri("http://h/?old"), "http://h/"],
  ["", new Url("http://h/?old"), "http://h/"],
  ["", new Url("http://h/?"), "http://h/?"],
])("%j applied to %s gives %s", (text, link, result) => {
  const changed = new Query(text).applyTo(link);
  expect([changed.constructor, String(changed)]).toEqual([link.constructor, result]);
});

test("takes back an object without a prototype", () => {
  expect(String(new Query(new Query("a=1&b").toObject()))).toBe("a=1&b");
});

test("takes other separators, and keeps each where it was", () => {
  const query = new Query("a=1;b=2&c=3", { separators: "&;" });
  expect(String(query.with("b", "x;y").withAppended("d", "4"))).toBe("a=1;b=x%3By&c=3&d=4");
  expect(String(new Query(query))).toBe("a=1;b=2&c=3");
  expect(String(new Query(new Query("a&b=+"), { separators: ";", plusIsSpace: false }))).toBe("a;b=%20");
  expect(new Query("a=1+1", { plusIsSpace: false }).get("a")).toBe("1+1");
});

test.each([
  [() => new Query(1), TypeError],
  [() => new Query(new Url("https://h/?a")), TypeError],
  [() => new Query("a", { separator: ";" }), TypeError],
  [() => new Query("a").applyTo("https://h/"), TypeError],
  [() => new Query(["ab"]), TypeError],
  [() => new Query({ a: 1 }), TypeError],
  [() => new Query().with("a"), TypeError],
  [() => new Query().get(), TypeError],
  [() => Query.from("https://h/?a"), TypeError],
  [() => new Query().with("", null), RangeError],
  [() => new Query("", { separators: "=" }), RangeError],
  [() => new Query("a").pairs.pop(), TypeError],
])("refuses %s", (call, error) => expect(call).toThrow(error));

describe("nesting", () => {
  test.each([
    ["a[b][]=1&a%5Bb%5D%5B%5D=2&c", { a: { b: ["1", "2"] }, c: null }],
    ["a=1&a=2&b[]=3", { a: ["1", "2"], b: ["3"] }],
    ["a[10]=c&a[]=d&a[2]=b&a[99999999999999999999]=z", { a: ["b", "c", "z", "d"] }],
    ["a[][x]=1&a[][x]=2", { a: [{ x: "1" }, { x: "2" }] }],
    ["a=1&a[0]=2&a[b]=3", { a: { 0: "2", 1: "1", b: "3" } }],
    ["a[b=1&[c]=2&d[e]f=3&0=4", { "a[b": "1", "[c]": "2", "d[e]f": "3", 0: "4" }],
  ])("%s", (text, object) => expect(new Query(text).toObject()).toEqual(object));

  test("touches no prototype", () => {
    const object = new Query("__proto__[x]=1&constructor[prototype][x]=2&a[0]=3&a[__proto__][x]=4").toObject();
    expect(JSON.stringify(object)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}},"a":{"0":"3","__proto__":{"x":"4"}}}',
    );
    expect([{}.x, [].x, object.x, object.a.x]).toEqual([undefined, undefined, undefined, undefined]);
  });

  test("keeps what lies past the limit as one key", () => {
    let value = new Query(`a${"[b]".repeat(500_000)}=1`).toObject().a;
    for (let depth = 0; depth < LIMITS.nesting; depth++) value = value.b;
    expect(value).toEqual({ ["[b]".repeat(500_000 - LIMITS.nesting)]: "1" });
  });

  test("takes a hundred thousand pairs", () => {
    const query = new Query(`a[x]=1&${"a[]=1&".repeat(100_000)}`).toSorted().with("b", "2");
    expect(Object.keys(query.toObject().a)).toHaveLength(100_001);
  });
});

test("toObject keeps numbers as keys when asked, at any depth, and [] still makes a list", () => {
  const query = new Query("qty[1042]=2&qty[977]=5&a[][3]=x&b[]=y");
  expect(query.toObject({ keepIndices: true })).toEqual({ qty: { 1042: "2", 977: "5" }, a: [{ 3: "x" }], b: ["y"] });
  expect(query.toObject()).toEqual({ qty: ["5", "2"], a: [["x"]], b: ["y"] });
  expect(() => query.toObject({ keepIndices: "yes" })).toThrow(TypeError);
});
