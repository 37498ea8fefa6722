// A check of links, as the panel runs it. The worker says what may be requested, and the top frame's collector asks.
import { replyOf } from "@core/checking";
import { type HarEntry, requestedUrl, valueIn } from "@core/links";
import { originOf, type Plan } from "@core/page";
import { create } from "zustand";
import { ask, send } from "../../playground/table/client.ts";
import type { Reach } from "../../playground/table/model/protocol.ts";
import { onAnswer, toFrame, topFrame } from "./connection.ts";

interface CheckState {
  /** Null while no check runs. */
  readonly progress: { readonly done: number; readonly total: number } | null;
  /** A plan that would contact other sites, and waits for the user's word. */
  readonly proposal: Plan | null;
  /** What there is to say about the last check. */
  readonly remark: "nothing" | "left" | "more" | null;
}

export const useCheck = create<CheckState>(() => ({ progress: null, proposal: null, remark: null }));

let running: { readonly run: number; readonly frame: number; readonly plan: Plan } | null = null;
let runs = 0;

export function startCheck(plan: Plan): void {
  const frame = topFrame();
  if (frame === undefined) return;
  running = { run: ++runs, frame, plan };
  useCheck.setState({ progress: { done: 0, total: plan.targets.length }, proposal: null, remark: null });
  toFrame(frame, { type: "check", run: runs, origin: plan.origin, targets: plan.targets });
}

/** What a button does. Before other sites are contacted, the user is asked, unless they chose that one link. */
export async function check(reach: Reach): Promise<void> {
  const { plan } = await ask<"plan">({ type: "plan", reach });
  const isChosen = reach === "selected" && plan.sites.length <= 1;
  if (plan.targets.length === 0) useCheck.setState({ remark: "nothing", proposal: null });
  else if (plan.sites.length === 0 || isChosen) startCheck(plan);
  else useCheck.setState({ proposal: plan, remark: null });
}

export function stopCheck(): void {
  if (running) toFrame(running.frame, { type: "stop-check" });
}

/** Ends a check whose late answers are no longer wanted. */
export function abandonCheck(): void {
  stopCheck();
  running = null;
  useCheck.setState({ progress: null, proposal: null, remark: null });
}

/** Passes on an answer that the collector cannot read itself: another site's, or a redirect. */
export function takeCheckEntry({ request, response = {} }: HarEntry): void {
  const url = requestedUrl(request.url);
  // Chrome also logs the hop of a redirect that was not followed, without headers.
  if (running === null || url === null || valueIn(request.headers, "accept") === undefined) return;
  const reply = replyOf(Math.max(0, response.status ?? 0), (name) => valueIn(response.headers, name));
  if (originOf(url) !== running.plan.origin || reply.location !== undefined || running.plan.sites.length > 0)
    toFrame(running.frame, { type: "logged", url, reply });
}

onAnswer((frame, message) => {
  if (frame !== running?.frame) return;
  if (message === null) {
    running = null;
    useCheck.setState({ progress: null, remark: "left" });
  }
  if (message?.type !== "checked" || message.run !== running?.run) return;
  const { plan } = running;
  send({ type: "checked", results: message.results, time: Date.now() });
  const done = (useCheck.getState().progress?.done ?? 0) + message.results.length;
  if (message.last) running = null;
  useCheck.setState(
    message.last
      ? { progress: null, remark: plan.left > 0 ? "more" : null }
      : { progress: { done, total: plan.targets.length } },
  );
});
