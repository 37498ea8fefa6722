import type { Clue, ReadClues } from "./clue.ts";

/** A fiber, or what stands for a server component. React 18 records a place, and React 19 a stack. */
interface Owner {
  readonly type?: { readonly displayName?: string; readonly name?: string };
  readonly name?: string;
  readonly _debugOwner?: Owner;
  readonly owner?: Owner;
  readonly _debugStack?: Error;
  readonly debugStack?: Error;
  readonly _debugSource?: { readonly fileName: string; readonly lineNumber: number; readonly columnNumber?: number };
}

export const react: ReadClues = (element) => {
  const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
  const clues: Clue[] = [];
  for (let node: Owner | undefined = key && Reflect.get(element, key); node && clues.length < 30; ) {
    const owner: Owner | undefined = node._debugOwner ?? node.owner;
    const stack = (node._debugStack ?? node.debugStack)?.stack?.slice(0, 4000);
    const { fileName: file, lineNumber: line, columnNumber: column } = node._debugSource ?? {};
    const component = owner?.type?.displayName ?? owner?.type?.name ?? owner?.name;
    // After 10,000 elements in a second, React gives them all one false stack.
    const isKnown = !stack?.includes("UnknownOwner");
    if (stack || file) clues.push({ component, file, line, column, stack: isKnown ? stack : undefined });
    node = owner;
  }
  return clues;
};
