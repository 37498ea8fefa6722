import type { FromCollector, ToCollector } from "../messages.ts";
import { onAnswer, toFrame, useConnection } from "./connection.ts";

/** In milliseconds. A frame that is paused in the debugger never answers. */
const PATIENCE = 25_000;

const calls = new Map<number, { readonly frame: number; readonly done: (reply: FromCollector | null) => void }>();
let lastCall = 0;

/** Sends a message that carries a number, and gives the reply with that number; null if none comes. */
export function callFrame(frame: number, message: (call: number) => ToCollector): Promise<FromCollector | null> {
  if (!useConnection.getState().frames.has(frame)) return Promise.resolve(null);
  const call = ++lastCall;
  toFrame(frame, message(call));
  return new Promise<FromCollector | null>((done) => {
    calls.set(call, { frame, done });
    setTimeout(done, PATIENCE, null);
  }).finally(() => calls.delete(call));
}

onAnswer((from, message) => {
  for (const [call, { frame, done }] of calls)
    if (frame === from && (message === null || ("call" in message && message.call === call))) done(message);
});
