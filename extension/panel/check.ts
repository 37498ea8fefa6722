// A check of links, as the panel runs it. The worker says what may be requested, and the top frame's collector asks.
import { replyOf } from "@core/checking";
import { type HarEntry, requestedUrl, valueIn } from "@core/links";
import { originOf, type Plan } from "@core/page";
import { countOf, describeLimit } from "@core/text";
import { create } from "zustand";
import { ask, send } from "../../playground/table/client.ts";
import type { Reach } from "../../playground/table/model/protocol.ts";
import { onAnswer, toFrame, topFrame } from "./connection.ts";
import { remark } from "./Remark.tsx";

interface CheckState {
  /** Null while no check runs. */
  readonly running: { readonly run: number; readonly frame: number; readonly plan: Plan; readonly done: number } | null;
  /** A plan that would contact other sites, and waits for the user's word. */
  readonly proposal: Plan | null;
}

const NOTHING =
  "There is nothing to request: these links are already known, or are of a kind that is skipped. Select one to see why.";
const MORE = `The check stopped at the ${describeLimit("linksPerCheck")} addresses. Press the button again for the rest.`;

export const useCheck = create<CheckState>(() => ({ running: null, proposal: null }));

let runs = 0;
/** The run that the user stopped, of whose early end they need not be told. */
let stopped = 0;

export function startCheck(plan: Plan): void {
  const frame = topFrame();
  if (frame === undefined) return;
  useCheck.setState({ running: { run: ++runs, frame, plan, done: 0 }, proposal: null });
  toFrame(frame, { type: "check", run: runs, origin: plan.origin, targets: plan.targets });
}

/** What a button does. Before other sites are contacted, the user is asked, unless they chose that one link. */
export async function check(reach: Reach): Promise<void> {
  const plan = await ask("plan", reach);
  const isEmpty = plan.targets.length === 0;
  const needsWord = plan.sites.length > (reach === "selected" ? 1 : 0);
  remark(isEmpty ? NOTHING : null);
  if (isEmpty || needsWord) useCheck.setState({ proposal: isEmpty ? null : plan });
  else startCheck(plan);
}

export function stopCheck(): void {
  const { running } = useCheck.getState();
  stopped = runs;
  if (running) toFrame(running.frame, { type: "stop-check" });
}

/** Also ends a check, whose late answers are no longer wanted. */
export function clearLog(): void {
  stopCheck();
  useCheck.setState({ running: null, proposal: null });
  remark(null);
  send({ type: "clear", time: Date.now() });
}

/** Passes on an answer that the collector cannot read itself: another site's, or a redirect. */
export function takeCheckEntry({ request, response = {} }: HarEntry): void {
  const { running } = useCheck.getState();
  const url = requestedUrl(request.url);
  // Chrome also logs the hop of a redirect that was not followed, without headers.
  if (running === null || url === null || valueIn(request.headers, "accept") === undefined) return;
  const reply = replyOf(Math.max(0, response.status ?? 0), (name) => valueIn(response.headers, name));
  if (originOf(url) !== running.plan.origin || reply.location !== undefined || running.plan.sites.length > 0)
    toFrame(running.frame, { type: "logged", url, reply });
}

// A check ends early when its page leaves the tab, when the page is read anew, and when the collector fails.
onAnswer((frame, message) => {
  const { running } = useCheck.getState();
  if (frame !== running?.frame || (message && (message.type !== "checked" || message.run !== running.run))) return;
  const { results = [], last = true } = message ?? {};
  send({ type: "checked", results, time: Date.now() });
  const done = running.done + results.length;
  useCheck.setState({ running: last ? null : { ...running, done } });
  const { targets, left } = running.plan;
  if (!last || running.run === stopped) return;
  if (done < targets.length)
    remark(
      `The check ended early, without an answer for ${countOf(targets.length - done + left, "address", "addresses")}.`,
    );
  else if (left > 0) remark(MORE);
});
