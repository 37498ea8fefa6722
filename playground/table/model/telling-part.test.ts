import { expect, test } from "vitest";
import { cutForRow } from "./telling-part.ts";

test.each([
  ["//files.example/thumb/d/d2/rose.png", ["//files.example/thumb/a/a1/fern.png"], null, "/rose.png"],
  ["/w/index.php?title=Rose&section=2", ["/w/index.php?title=Rose&section=3"], null, "&section=2"],
  ["/docs/en/guide/index.html", ["/docs/de/guide/index.html"], null, "/en/guide/index.html"],
  ["https://example.com/plants/roses/", [], null, "/roses/"],
  ["https://example.com/user/undefined/photos/all", [], 25, "/undefined/photos/all"],
  ["https://example.com", [], null, ""],
  ["mailto:ada@example.com", [], null, "mailto:ada@example.com"],
])("%s beside %j, with a fault at %j, keeps %j", (url, neighbours, faultAt, kept) => {
  const parts = cutForRow(url, neighbours, faultAt);
  expect([parts.join(""), parts[2]]).toEqual([url, kept]);
});
