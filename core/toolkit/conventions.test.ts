import { inspect } from "node:util";
import { expect, test } from "vitest";
import { DataUri, Path, Psr7Uri, SchemeRegistry, Uri } from "../index.ts";

test.each([
  [() => new Path("/a").join("b", "c"), "options must be an object"],
  [() => new Path("/a").join("../b", { confined: true }), "not confined"],
  [() => DataUri.fromBytes(new Uint8Array(1), "image/png"), "options must be an object"],
  [() => DataUri.fromBytes(new Uint8Array(1), { mediaType: "image/png" }), "not mediaType"],
  [() => new SchemeRegistry({ redis: { port: 6379 } }), "not port"],
  [() => new SchemeRegistry().with("redis", null), "must be an object"],
])("%s is refused, not ignored", (call, message) => expect(call).toThrow(message));

test("logging shows what an object holds, but no password", () => {
  expect(inspect(new Path("/a%2Fb"))).toBe("Path '/a%2Fb'");
  expect(inspect(new DataUri("data:a/b,cd"))).toBe("DataUri { contentType: 'a/b', base64: false, size: 2 }");
  const logged = inspect(new Psr7Uri(new Uri("http://ada:secret@h")));
  expect(logged).toContain("username: 'ada'");
  expect(logged).not.toContain("secret");
});
