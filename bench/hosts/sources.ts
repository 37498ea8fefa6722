// Where the generator's stand-in letters come from.
import type { Page } from "@playwright/test";
import { drawnAlike, type Substitutes } from "./glyphs.ts";
import { WRITTEN } from "./written.ts";

const WRITTEN_LIST = "Model-written list";

/** No table is drawn in these fonts, and no rule was tuned on them. Tune on others, with --font, to keep it so. */
export const HELD_OUT = [
  "Roboto",
  "Lato",
  "Cantarell",
  "PT Sans",
  "FreeSans",
  "PT Serif",
  "FreeSerif",
  "Linux Libertine O",
  "JetBrains Mono",
  WRITTEN_LIST,
];

export async function substitutesFrom(source: string, page: Page): Promise<Substitutes> {
  if (source !== WRITTEN_LIST) return drawnAlike(page, source);
  return new Map(Object.entries(WRITTEN).map(([ascii, letters]) => [ascii, [...letters]]));
}
