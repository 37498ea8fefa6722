import type { PageSelectors } from "../../playground/table/model/protocol.ts";
import { callFrame } from "./call-frame.ts";
import { useConnection } from "./connection.ts";

/** In milliseconds. An export goes without the selectors of a frame that has not answered by then. */
const PATIENCE = 10_000;

async function selectorsIn(frame: number, after = 0): Promise<[number, string][]> {
  const { found = [], last = true } = (await callFrame(frame, { type: "selectors", after }, PATIENCE)) ?? {};
  return last ? found : found.concat(await selectorsIn(frame, found.at(-1)?.[0]));
}

/** Asks each frame for the selectors of its links' elements. */
export async function askSelectors(): Promise<PageSelectors> {
  const frames = [...useConnection.getState().frames.keys()];
  return new Map(await Promise.all(frames.map(async (frame) => [frame, new Map(await selectorsIn(frame))] as const)));
}
