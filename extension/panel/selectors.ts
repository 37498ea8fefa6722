import type { PageSelectors } from "../../playground/table/model/protocol.ts";
import { onAnswer, toFrame, useConnection } from "./connection.ts";

/** A frame that is paused in the debugger never answers. The export then goes without its selectors. */
const PATIENCE = 10_000;

let gathering: { found: Map<number, Map<number, string>>; waiting: Set<number>; done: () => void } | null = null;
let answer: Promise<PageSelectors> | null = null;

/** Asks each frame for the selectors of its links' elements. */
export function askSelectors(): Promise<PageSelectors> {
  const frames = [...useConnection.getState().frames.keys()];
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
    for (const frame of frames) toFrame(frame, { type: "selectors" });
  });
  return answer;
}

onAnswer((frame, message) => {
  if (message !== null && message.type !== "selectors") return;
  for (const [id, selector] of message?.found ?? []) gathering?.found.get(frame)?.set(id, selector);
  if ((message?.last ?? true) && gathering?.waiting.delete(frame) && gathering.waiting.size === 0) gathering.done();
});
