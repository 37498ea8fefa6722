import { expect, test } from "vitest";
import { thrownBy } from "../testing/thrown.ts";
import { InvalidUriError } from "./error.ts";
import { checkIriReference } from "./iri.ts";
import { split } from "./parts.ts";
import { Uri } from "./uri.ts";

// ‸ stands before the fault.
test.each([
  ["‸1x:a", "scheme"],
  ["‸ http://h", "scheme"],
  ["a‸_b:c", "scheme"],
  ["‸:a", "segment-nz-nc"],
  ["//a‸ b@h", "userinfo"],
  ["//a‸@b@h", "userinfo"],
  ["https://shop.example‸\\@files.example/", "userinfo"],
  ["//b‸ücher.example", "reg-name"],
  ["//h‸]", "reg-name"],
  ["//[::1‸/", "IP-literal"],
  ["//[::1]‸x", "IP-literal"],
  ["//[‸]", "IPv6address"],
  ["//[1:2:3‸]", "IPv6address"],
  ["//[1::2:‸:3]", "IPv6address"],
  ["//[::1234‸5]", "IPv6address"],
  ["//[1:2:3:4:5:6:7:8‸:9]", "IPv6address"],
  ["//[::‸192.0.2.07]", "IPv6address"],
  ["//[fe80::1‸%25eth0]", "IPv6address"],
  ["//[v‸.a]", "IPvFuture"],
  ["//[v1.‸]", "IPvFuture"],
  ["//[v1.a‸%41]", "IPvFuture"],
  ["//h:8‸a", "port"],
  ["//h:1‸:2", "port"],
  ["/a‸[1]", "segment"],
  ["/a‸\n", "segment"],
  ["/a‸ b?c d", "segment"],
  ["?a‸|", "query"],
  ["#a‸#", "fragment"],
  ["/%41‸%4", "pct-encoded"],
  ["//‸%zz", "pct-encoded"],
])("%j breaks the rule %s", (marked, rule) => {
  const input = marked.replace("‸", "");
  const index = marked.indexOf("‸");
  const error = thrownBy(() => new Uri(input));
  expect(error).toBeInstanceOf(InvalidUriError);
  expect(error).toMatchObject({ name: "InvalidUriError", index, rule });
  expect(error.message).toContain(`index ${index}: the rule ${rule} `);
  expect(Uri.parse(input)).toBeNull();
});

test.each(["", "x:", "//", "//@:", "//999.1", "//h:99999999", "//[1:2:3:4:5:6:7::]", "//[VF.a:b]", "a/b:c", "?/?#/?"])(
  "%j is valid",
  (input) => {
    expect(Uri.parse(input)?.toRawString()).toBe(input);
  },
);

test.each([
  ["//bücher.example/😀?\ue000#é", null],
  ["/😀\ue000", { index: 3, rule: "segment" }],
  ["/\u202e", { index: 1, rule: "segment" }],
  ["/\ud83d", { index: 1, rule: "segment" }],
  ["é:a", { index: 0, rule: "scheme" }],
])("as an IRI, %j has the fault %j", (input, expected) => {
  expect(checkIriReference(split(input))).toEqual(expected);
});
