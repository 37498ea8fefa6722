import { expect, test } from "vitest";
import { gzippedSizeOf } from "../bench/bundle-size.ts";

test("importing only Uri costs at most 8 kB gzipped", async () => {
  const bytes = await gzippedSizeOf("Uri");
  expect(bytes).toBeGreaterThan(1000);
  expect(bytes).toBeLessThanOrEqual(8000);
});
