// Which ASCII characters a letter is drawn like, whatever its size. It needs Chromium, and the DejaVu and Noto fonts.
import { chromium } from "@playwright/test";
import { findBrowser, OFFLINE_FLAGS } from "../browsers.js";

const FONTS = ["DejaVu Sans", "Noto Sans"];
const MODELS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];
const SIDE = 24;
const UNASSIGNED = "\u0378";
/** The mean squared distance, in pixels, from the ink of either drawing to that of the other. */
const FARTHEST = 1;
const MOST_READINGS = 3;

interface Shape {
  /** The pixels that hold ink. */
  readonly ink: readonly number[];
  /** For each pixel, the squared distance to the nearest of those. */
  readonly distances: Uint16Array;
}

/** Runs in the page. Fits each character into the square, and lists the pixels it inks. */
function draw({ characters, font, side }: { characters: string[]; font: string; side: number }): string[] {
  const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
  if (context === null) throw new Error("no canvas");
  context.font = `100px "${font}"`;
  return characters.map((character) => {
    const box = context.measureText(character);
    const width = box.actualBoundingBoxLeft + box.actualBoundingBoxRight;
    const height = box.actualBoundingBoxAscent + box.actualBoundingBoxDescent;
    const scale = side / Math.max(width, height, 1);
    context.resetTransform();
    context.clearRect(0, 0, side, side);
    context.setTransform(scale, 0, 0, scale, side / 2, side / 2);
    context.fillText(character, box.actualBoundingBoxLeft - width / 2, box.actualBoundingBoxAscent - height / 2);
    const { data } = context.getImageData(0, 0, side, side);
    return [...Array(side * side).keys()].filter((pixel) => (data[pixel * 4 + 3] ?? 0) > 127).join();
  });
}

function shapeOf(drawing: string): Shape {
  const ink = drawing.split(",").map(Number);
  const distances = new Uint16Array(SIDE * SIDE).map((_, pixel) => {
    let nearest = 2 * SIDE ** 2;
    for (const other of ink) {
      const across = (pixel % SIDE) - (other % SIDE);
      const down = Math.floor(pixel / SIDE) - Math.floor(other / SIDE);
      nearest = Math.min(nearest, across * across + down * down);
    }
    return nearest;
  });
  return { ink, distances };
}

function reach(from: Shape, to: Shape): number {
  return from.ink.reduce((sum, pixel) => sum + (to.distances[pixel] ?? 0), 0) / from.ink.length;
}

function nearestModels(shape: Shape, models: readonly { reading: string; shape: Shape }[]): string[] {
  const near = models
    .map((model) => ({ ...model, distance: (reach(shape, model.shape) + reach(model.shape, shape)) / 2 }))
    .filter(({ distance }) => distance <= FARTHEST)
    .sort((a, b) => a.distance - b.distance);
  return [...new Set(near.map(({ reading }) => reading))].slice(0, MOST_READINGS);
}

/** For each of the characters, the ASCII letters and digits that it is drawn most like. */
export async function drawnReadings(characters: string[]): Promise<Map<string, Set<string>>> {
  const browser = await chromium.launch({ executablePath: findBrowser("chromium") ?? "chromium", args: OFFLINE_FLAGS });
  try {
    const page = await browser.newPage();
    const readings = new Map(characters.map((character) => [character, new Set<string>()]));
    for (const font of FONTS) {
      const drawAll = (all: string[]) => page.evaluate(draw, { characters: all, font, side: SIDE });
      const [missingGlyph] = await drawAll([UNASSIGNED]);
      const models = (await drawAll(MODELS)).map((drawing, index) => ({
        reading: MODELS[index]?.toLowerCase() ?? "",
        shape: shapeOf(drawing),
      }));
      for (const [index, drawing] of (await drawAll(characters)).entries()) {
        if (drawing === "" || drawing === missingGlyph) continue;
        for (const reading of nearestModels(shapeOf(drawing), models))
          readings.get(characters[index] ?? "")?.add(reading);
      }
    }
    return readings;
  } finally {
    await browser.close();
  }
}
