import { expect, test } from "vitest";
import { analyzeHost } from "./guard.ts";

test("a change to any entry of a long list counts", () => {
  const protect = Array.from({ length: 2000 }, (_, index) => `site-${index}.example`);
  const imitated = () => analyzeHost("r1verside-union.example", { protect }).imitates;
  for (const index of [0, 1, 1998]) {
    expect(imitated()).toBeNull();
    protect[index] = "riverside-union.example";
    expect(imitated()).toBe("riverside-union.example");
    protect[index] = `other-${index}.example`;
  }
});
