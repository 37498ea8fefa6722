import { defineConfig } from "@playwright/test";
import { findBrowser, OFFLINE_FLAGS } from "./scripts/browsers.js";

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  // No test is about speed; these only end one that hangs.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  projects: [
    {
      name: "playground",
      testDir: "e2e/playground",
      use: { launchOptions: { executablePath: findBrowser("chromium"), args: OFFLINE_FLAGS } },
    },
    { name: "command", testDir: "e2e/command" },
    { name: "chromium", testDir: "e2e/panel" },
    { name: "firefox", testDir: "e2e/panel", grepInvert: /@one-browser/ },
  ],
});
