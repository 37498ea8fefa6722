import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,playground,extension,scripts}/**/*.test.ts"],
    // No test is about speed; this only ends one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
