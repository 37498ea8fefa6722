import type { CopyKind, TableView } from "@core/page";
import { DEFAULT_VIEW } from "@core/page";
import { create } from "zustand";
import { copyText } from "../inspector/parts/CopyButton.tsx";
import { useSettings } from "../inspector/settings/store.ts";
import { usePasswords } from "../inspector/state.ts";
import type { Command, Question, Reply, Selection, Snapshot } from "./model/protocol.ts";
import { isFromPage } from "./model/protocol.ts";
import type { Table } from "./model/table.ts";
import { prefer, usePreferences } from "./preferences.ts";

interface LinkTableState {
  readonly view: TableView;
  /** The worker's latest answer. */
  readonly snapshot: Snapshot | null;
  /** True while the worker has links that the snapshot does not show yet. */
  readonly busy: boolean;
  readonly failed: boolean;
}

/** The choices that outlast the table. Filters do not, or the next page would seem to lack links. */
function kept({
  scope,
  sort,
  reversed,
  regex,
  foldSimilar,
}: Pick<TableView, "scope" | "sort" | "reversed" | "regex" | "foldSimilar">) {
  // The next page may have no problems to open on.
  return { scope: scope === "problems" ? null : scope, sort, reversed, regex, foldSimilar };
}

export const useLinkTable = create<LinkTableState>(() => ({
  view: { ...DEFAULT_VIEW, ...kept(usePreferences.getState()) },
  snapshot: null,
  busy: false,
  failed: false,
}));

let worker: Worker | undefined;
let sent = 0;
let lastChange = 0;
let lastCall = 0;
const waiting = new Map<number, (answer: unknown) => void>();

function receive({ data: reply }: MessageEvent<Reply>): void {
  if ("call" in reply) {
    waiting.get(reply.call)?.(reply.answer);
    waiting.delete(reply.call);
    return;
  }
  const before = useLinkTable.getState().snapshot?.selection;
  const now = reply.snapshot.selection;
  // Each message is a fresh copy. Keeping the old link spares the detail view a new analysis per snapshot.
  const known = ({ key, link }: Selection) => JSON.stringify([key, link.answer, link.upgraded, link.base, link.anchor]);
  const selection =
    now && before && known(before) === known(now) ? { ...now, link: before.link, context: before.context } : now;
  useLinkTable.setState({ snapshot: { ...reply.snapshot, selection }, busy: reply.snapshot.serial < lastChange });
}

function start(): void {
  worker = new Worker(new URL("./model/worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("message", receive);
  worker.addEventListener("error", () => useLinkTable.setState({ failed: true }));
  const sendChoices = () => send({ type: "choices", choices: useSettings.getState().settings });
  const sendRevealed = () => changeView({ revealPasswords: usePasswords.getState().revealed });
  useSettings.subscribe(sendChoices);
  usePasswords.subscribe(sendRevealed);
  sendChoices();
  sendRevealed();
}

/** Sends a command to the worker that analyses and arranges the links, starting it on first use. */
export function send(command: Command): void {
  if (worker === undefined) start();
  worker?.postMessage(command);
  sent++;
  // A page that polls would never let the table come to rest.
  if (!isFromPage(command) || command.type === "requests") return;
  lastChange = sent;
  if (!useLinkTable.getState().busy) useLinkTable.setState({ busy: true });
}

/** Calls a method of the worker's table, after the commands sent so far. If that throws, `failed` is the only answer. */
export function ask<Method extends Question["method"]>(method: Method, ...parameters: Parameters<Table[Method]>) {
  if (worker === undefined) start();
  worker?.postMessage({ call: ++lastCall, method, parameters } satisfies Question);
  return new Promise<unknown>((resolve) => waiting.set(lastCall, resolve)) as Promise<ReturnType<Table[Method]>>;
}

/** A snapshot that reflects every command sent so far. */
export const upToDate = () => ask("snapshot", sent);

export async function copySelected(kind: CopyKind): Promise<void> {
  const text = await ask("copy", kind);
  if (text !== "") copyText(text);
}

export function changeView(patch: Partial<TableView>): void {
  const view = { ...useLinkTable.getState().view, ...patch };
  useLinkTable.setState({ view });
  if (Object.keys(kept(view)).some((key) => key in patch)) prefer(kept(view));
  send({ type: "view", view });
}
