import type { PageSelectors } from "../../playground/table/model/protocol.ts";

/** A frame that is paused in the debugger never answers. The export then goes without its selectors. */
const PATIENCE = 10_000;

let gathering: { found: Map<number, Map<number, string>>; waiting: Set<number>; done: () => void } | null = null;
let answer: Promise<PageSelectors> | null = null;

/** Asks each frame for the selectors of its links' elements. */
export function gatherSelectors(frames: readonly number[], ask: (frame: number) => void): Promise<PageSelectors> {
  if (frames.length === 0) return Promise.resolve(new Map());
  answer ??= new Promise((resolve) => {
    const found = new Map(frames.map((frame) => [frame, new Map<number, string>()]));
    const done = () => {
      clearTimeout(timer);
      gathering = null;
      answer = null;
      resolve(found);
    };
    const timer = setTimeout(done, PATIENCE);
    gathering = { found, waiting: new Set(frames), done };
    frames.forEach(ask);
  });
  return answer;
}

export function takeSelectors(frame: number, found: readonly (readonly [number, string])[], last: boolean): void {
  for (const [id, selector] of found) gathering?.found.get(frame)?.set(id, selector);
  if (last && gathering?.waiting.delete(frame) && gathering.waiting.size === 0) gathering.done();
}
