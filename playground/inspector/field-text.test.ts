import { expect, test } from "vitest";
import { applyEdit, toFieldText } from "./field-text.ts";

const edit = (value, change) => applyEdit(value, toFieldText(value), change(toFieldText(value)));
const LONG = `start${"a".repeat(100_000)}end`;

test("an edit keeps a carriage return that the field cannot hold", () => {
  expect(edit("a\rb", (shown) => `${shown}c`)).toBe("a\rbc");
});

test("an edit at either end of a long text keeps its middle", () => {
  expect(toFieldText(LONG).length).toBeLessThan(8000);
  expect(edit(LONG, (shown) => shown.replace("start", "go"))).toBe(LONG.replace("start", "go"));
  expect(edit(LONG, (shown) => `${shown}!`)).toBe(`${LONG}!`);
});

test("replacing all of a long text replaces its middle too", () => {
  expect(edit(LONG, () => "new")).toBe("new");
});
