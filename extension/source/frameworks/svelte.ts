import type { Clue, ReadClues } from "./clue.ts";

interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Only Svelte 4 has this, and it counts lines from 0. */
  readonly char?: number;
}

/** A block or a component that an element stands in. */
interface Block extends Location {
  readonly type: string;
  readonly parent?: Block;
}

export const svelte: ReadClues = (element) => {
  const meta: { loc?: Location; parent?: Block } | undefined = Reflect.get(element, "__svelte_meta");
  if (!meta?.loc) return [];
  const places = [meta.loc];
  let block = meta.parent;
  for (let steps = 0; block && steps < 100; steps++, block = block.parent)
    if (block.type === "component") places.push(block);
  return places.slice(0, 30).map(
    ({ file, line, column, char }): Clue => ({
      file,
      line: char === undefined ? line : line + 1,
      column: column + 1,
    }),
  );
};
