import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../../core/page/settings.ts";
import { readSettings } from "./format.ts";

test("opens version 1 whole, fields that it does not know included", () => {
  const settings = { version: 1, protect: ["bank.example"], addedLater: true };
  expect(readSettings(JSON.stringify(settings))).toEqual({ settings, problem: null });
});

test("nothing stored is no problem", () => {
  expect(readSettings(null)).toEqual({ settings: DEFAULT_SETTINGS, problem: null });
});

test.each([
  ["", "damaged"],
  ["null", "damaged"],
  ['{"version":1,"protect":[1]}', "damaged"],
  [{ version: 1, protect: [] }, "damaged"],
  ['{"version":2}', "newer"],
])("%j gives the defaults and a message", (stored, problem) => {
  expect(readSettings(stored)).toEqual({ settings: DEFAULT_SETTINGS, problem: expect.stringContaining(problem) });
});
