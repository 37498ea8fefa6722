import type { ParserState } from "@core/steps";

/** Every transition leads down, or to the neighbour in its row. */
const GRID: readonly (readonly (ParserState | null)[])[] = [
  ["scheme start", "scheme", null, null],
  ["path or authority", "special authority slashes", "special relative or authority", "no scheme"],
  [null, null, "relative", "file"],
  [null, "special authority ignore slashes", "relative slash", "file slash"],
  ["authority", "host", "port", "file host"],
  ["opaque path", "path start", "path", null],
  [null, "query", "fragment", null],
];

export const BOX = { width: 78, height: 38 };
const GAP = { x: 14, y: 20 };

export const VIEW_BOX = `-2 -2 ${4 * (BOX.width + GAP.x) - GAP.x + 4} ${GRID.length * (BOX.height + GAP.y) - GAP.y + 4}`;

/** As many whole words on each line as fit. */
const wrap = (name: string) => name.match(/\S.{0,13}(?= |$)/g) ?? [];

export const NODES = GRID.flatMap((states, row) =>
  states.flatMap((state, column) =>
    state === null
      ? []
      : { state, row, column, x: column * (BOX.width + GAP.x), y: row * (BOX.height + GAP.y), lines: wrap(state) },
  ),
);

export type DiagramNode = (typeof NODES)[number];

/** An SVG path between two boxes that keeps to the gaps, so that it crosses no other box. */
export function route(from: DiagramNode, to: DiagramNode): string {
  if (from.row === to.row) {
    const [start, end] = from.x < to.x ? [from.x + BOX.width, to.x] : [from.x, to.x + BOX.width];
    return `M${start} ${from.y + BOX.height / 2}H${end}`;
  }
  const leave = `M${from.x + BOX.width / 2} ${from.y + BOX.height}`;
  const arrive = `V${to.y - GAP.y * 0.6}H${to.x + BOX.width / 2}V${to.y}`;
  const clear = GRID.slice(from.row + 1, to.row).every((states) => states[from.column] === null);
  if (clear) return leave + arrive;
  const lane = to.column > from.column || from.column === 0 ? from.x + BOX.width + GAP.x / 2 : from.x - GAP.x / 2;
  return `${leave}v${GAP.y * 0.4}H${lane}${arrive}`;
}
