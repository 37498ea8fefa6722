import { defineConfig } from "vitest/config";
import { DOORS } from "./scripts/vite/doors.ts";

export default defineConfig({
  resolve: DOORS,
  test: {
    include: ["{core,playground,extension,scripts,released}/**/*.test.ts"],
    // Loading the parsers' tables anew for each file would take longer than most files' tests.
    isolate: false,
    chaiConfig: { truncateThreshold: 200 },
    pool: "threads",
    maxWorkers: "100%",
    // No test is about speed; this only ends one that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
