import type { FromCollector, ToCollector } from "../messages.ts";
import { onAnswer, toFrame, useConnection } from "./connection.ts";

/** In milliseconds. A frame that is paused in the debugger never answers. */
const PATIENCE = 25_000;

type WithoutCall<Message> = Message extends { call: number } ? Omit<Message, "call"> : never;
type Question = WithoutCall<ToCollector>;

const calls = new Map<number, { readonly frame: number; readonly done: (reply: FromCollector | null) => void }>();
let lastCall = 0;

/** Asks a frame's collector, and gives its answer; null if none comes. */
export async function callFrame<Asked extends Question>(frame: number, question: Asked, patience = PATIENCE) {
  if (!useConnection.getState().frames.has(frame)) return null;
  const call = ++lastCall;
  toFrame(frame, { ...question, call });
  const reply = await new Promise<FromCollector | null>((done) => {
    calls.set(call, { frame, done });
    setTimeout(done, patience, null);
  });
  calls.delete(call);
  return reply as Extract<FromCollector, { type: Asked["type"] }> | null;
}

onAnswer((from, message) => {
  for (const [call, { frame, done }] of calls)
    if (frame === from && (message === null || ("call" in message && message.call === call))) done(message);
});
