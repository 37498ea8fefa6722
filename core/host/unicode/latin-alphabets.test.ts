import { expect, test } from "vitest";
import { misfitOf } from "./latin-alphabets.ts";

test.each(["gardeñtools", "seedmãrket", "flõwerpot", "gardënhouse", "hillsïde", "tûlipfield", "daisÿchain", "wìllow"])(
  "%s has its accent where no large language puts it",
  (name) => expect(misfitOf(name, "com")).toBe("lone accent"),
);

test.each([
  "montañas",
  "pãoquente",
  "limõesbons",
  "mosaïques",
  "noëlenville",
  "maîtrejardin",
  "bongoût",
  "lunedì-sera",
])("%s is a word", (name) => expect(misfitOf(name, "com")).toBeNull());
