// Which ASCII characters a letter is drawn like, and how surely, over many fonts.
import { type Pen, type Placement, pens, SIDE } from "./faces.ts";
import type { Likenesses } from "./faint.ts";

/** Letters and digits that common fonts hold. Ideographs and syllables are too dense to pass for ASCII. */
const WORTH_DRAWING = /(?=[\p{L}\p{Nd}])[\x80-\u33ff\ua4d0-\uabff]/u;
const SMALL = [..."abcdefghijklmnopqrstuvwxyz"];
const CAPITALS = SMALL.map((letter) => letter.toUpperCase());
const DIGITS = [..."0123456789"];

/** Two ways to compare, each with its weight and its models. A reader sees a letter in its line, but forgives its size. */
const VIEWS: { placement: Placement; weight: number; models: [Placement, string[]][] }[] = [
  {
    placement: "in line",
    weight: 0.7,
    models: [
      ["in line", [...SMALL, ...CAPITALS, ...DIGITS]],
      ["small", CAPITALS],
    ],
  },
  { placement: "fitted", weight: 0.3, models: [["fitted", [...SMALL, ...CAPITALS, ...DIGITS]]] },
];

/** A model at twice the distance gets 2 ** -SHARPNESS times the share. */
const SHARPNESS = 8;
/** In pixels. Keeps a perfect match from taking every share. */
const BLUR = 0.1;
/** In pixels. What is farther than this from every model is like nothing, and its share goes to no reading. */
const UNLIKE = 0.9;

interface Shape {
  /** The pixels that hold ink. */
  readonly ink: readonly number[];
  /** For each pixel, the distance to the nearest of those. */
  readonly distances: Float32Array;
}

/** Lets each pixel reach along its row, and turns the square so that its columns are the rows. */
function spread(squares: Float32Array): Float32Array {
  const turned = new Float32Array(SIDE * SIDE).fill(Number.POSITIVE_INFINITY);
  for (const [pixel, square] of squares.entries()) {
    if (square === Number.POSITIVE_INFINITY) continue;
    const [column, row] = [pixel % SIDE, Math.floor(pixel / SIDE)];
    for (let other = 0; other < SIDE; other++) {
      const reached = square + (other - column) * (other - column);
      if (reached < (turned[other * SIDE + row] ?? 0)) turned[other * SIDE + row] = reached;
    }
  }
  return turned;
}

function shapeOf(ink: readonly number[]): Shape {
  const squares = new Float32Array(SIDE * SIDE).fill(Number.POSITIVE_INFINITY);
  for (const pixel of ink) squares[pixel] = 0;
  return { ink, distances: spread(spread(squares)).map(Math.sqrt) };
}

function reach(from: Shape, to: Shape): number {
  let sum = 0;
  for (const pixel of from.ink) sum += to.distances[pixel] ?? 0;
  return sum / from.ink.length;
}

type Model = readonly [reading: string, shape: Shape];

async function drawModels(pen: Pen, groups: [Placement, string[]][]): Promise<Model[]> {
  const models: Model[] = [];
  for (const [placement, characters] of groups) {
    for (const [index, ink] of (await pen(characters, placement)).entries())
      models.push([characters[index]?.toLowerCase() ?? "", shapeOf(ink)]);
  }
  return models;
}

/** Shares one drawing out among the readings, by the mean distance from the ink of either to that of the other. */
function shares(shape: Shape, models: readonly Model[]): [reading: string, share: number][] {
  const pullAt = (distance: number) => (distance + BLUR) ** -SHARPNESS;
  const pulls = new Map<string, number>();
  for (const [reading, model] of models) {
    const pull = pullAt((reach(shape, model) + reach(model, shape)) / 2);
    pulls.set(reading, Math.max(pull, pulls.get(reading) ?? 0));
  }
  const total = [...pulls.values()].reduce((sum, pull) => sum + pull, pullAt(UNLIKE));
  return [...pulls].map(([reading, pull]) => [reading, pull / total]);
}

/** For each of the characters, the ASCII ones it is drawn like, each with its doubt: -log2 of its mean share, rounded. */
export async function drawnReadings(all: readonly string[]): Promise<Likenesses> {
  const characters = all.filter((character) => WORTH_DRAWING.test(character));
  const sums = characters.map(() => new Map<string, number>());
  let fonts = 0;
  for await (const pen of pens()) {
    fonts++;
    for (const { placement, weight, models: groups } of VIEWS) {
      const models = await drawModels(pen, groups);
      const drawings = await pen(characters, placement);
      for (const [index, sum] of sums.entries()) {
        const ink = drawings[index] ?? [];
        for (const [reading, share] of ink.length === 0 ? [] : shares(shapeOf(ink), models))
          sum.set(reading, (sum.get(reading) ?? 0) + weight * share);
      }
    }
  }
  const graded = (sum: Map<string, number>) =>
    new Map([...sum].map(([reading, share]) => [reading, Math.round(Math.log2(fonts / share))]));
  return new Map(characters.map((character, index) => [character, graded(sums[index] ?? new Map())]));
}
