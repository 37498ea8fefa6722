// Draws characters in Chromium, which is shown only the font folders of four Debian packages, whatever else is installed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findBrowser, OFFLINE_FLAGS } from "../browsers.js";

const FOLDERS = {
  "fonts-dejavu-core": "/usr/share/fonts/truetype/dejavu",
  "fonts-noto-core": "/usr/share/fonts/truetype/noto",
  "fonts-liberation": "/usr/share/fonts/truetype/liberation",
  "fonts-urw-base35": "/usr/share/fonts/opentype/urw-base35",
};

/** Each font, and the Noto families that supply the scripts it lacks. */
const FACES = Object.entries({
  "DejaVu Sans": "Noto Sans",
  "DejaVu Serif": "Noto Serif",
  "DejaVu Sans Mono": "Noto Sans",
  "Noto Sans": "Noto Sans",
  "Noto Serif": "Noto Serif",
  "Liberation Sans": "Noto Sans",
  "Liberation Sans Narrow": "Noto Sans",
  "Liberation Serif": "Noto Serif",
  "Liberation Mono": "Noto Sans",
  "URW Gothic": "Noto Sans",
  "URW Bookman": "Noto Serif",
  "Nimbus Sans": "Noto Sans",
  "Nimbus Roman": "Noto Serif",
  P052: "Noto Serif",
  C059: "Noto Serif",
});

export const SIDE = 40;
const UNASSIGNED = "\u0378";

/** How a character is put into the square: as it stands in a line of text, as a small capital, or filling it. */
export type Placement = "in line" | "small" | "fitted";

/** For each character, the pixels it inks. None if no font has it. */
export type Pen = (characters: string[], placement: Placement) => Promise<number[][]>;

/** Runs in the page. */
function draw(job: { characters: string[]; placement: Placement; families: string; side: number }): string[] {
  const { characters, placement, families, side } = job;
  const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
  if (context === null) throw new Error("no canvas");
  context.font = `100px ${families}`;
  const unit = (0.35 * side) / context.measureText(placement === "small" ? "X" : "x").actualBoundingBoxAscent;
  return characters.map((character) => {
    const box = context.measureText(character);
    const width = box.actualBoundingBoxLeft + box.actualBoundingBoxRight;
    const height = box.actualBoundingBoxAscent + box.actualBoundingBoxDescent;
    const fitted = placement === "fitted";
    const scale = fitted ? (0.5 * side) / Math.max(width, height, 1) : unit;
    context.resetTransform();
    context.clearRect(0, 0, side, side);
    context.setTransform(scale, 0, 0, scale, side / 2, fitted ? side / 2 : 0.7 * side);
    const left = box.actualBoundingBoxLeft - width / 2;
    context.fillText(character, left, fitted ? box.actualBoundingBoxAscent - height / 2 : 0);
    const { data } = context.getImageData(0, 0, side, side);
    return [...Array(side * side).keys()].filter((pixel) => (data[pixel * 4 + 3] ?? 0) > 100).join();
  });
}

function fontConfiguration(folder: string): string {
  for (const [name, path] of Object.entries(FOLDERS)) if (!existsSync(path)) throw new Error(`Install ${name}.`);
  const path = join(folder, "fonts.conf");
  const folders = Object.values(FOLDERS).map((fonts) => `<dir>${fonts}</dir>`);
  writeFileSync(path, `<fontconfig>${folders.join("")}<cachedir>${folder}</cachedir></fontconfig>`);
  return path;
}

/** Yields a pen for each font in turn. */
export async function* pens(): AsyncGenerator<Pen> {
  const folder = mkdtempSync(join(tmpdir(), "hrefscope-fonts-"));
  const env = { ...process.env, FONTCONFIG_FILE: fontConfiguration(folder) };
  const installed = execFileSync("fc-list", ["--format", "%{family[0]}\n"], { env, encoding: "utf8" }).split("\n");
  const named = (start: string) => installed.filter((family) => family.startsWith(start)).sort();
  const executablePath = findBrowser("chromium") ?? "chromium";
  const browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS, env });
  try {
    const page = await browser.newPage();
    for (const [font, noto] of FACES) {
      const stack = new Set([font, ...named(noto), ...named("Noto Sans"), "DejaVu Sans"]);
      const families = [...stack].map((family) => `"${family}"`).join();
      yield async (characters, placement) => {
        const job = { characters: [UNASSIGNED, ...characters], placement, families, side: SIDE };
        const [missing, ...drawings] = await page.evaluate(draw, job);
        return drawings.map((drawing) => (drawing === "" || drawing === missing ? [] : drawing.split(",").map(Number)));
      };
    }
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
