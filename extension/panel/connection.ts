import type { Occurrence } from "@core/page";
import { create } from "zustand";
import { send } from "../../playground/table/client.ts";
import {
  type FromCollector,
  type FromPanel,
  listen,
  onDisconnect,
  post,
  type ToCollector,
  ToPanel,
} from "../messages.ts";
import { PANEL_PORT } from "../names.ts";
import { followPage, forgetPage, sendTiming } from "./network.ts";
import { revealOffered, useRevealProblem } from "./reveal.ts";

/** Browsers stop a background script after 30 idle seconds. */
const KEEP_ALIVE = 20_000;
const RECONNECT_DELAY = 100;

export interface FrameState {
  readonly top: boolean;
  readonly address: string;
  /** The address that its HTML came from, which a script may have changed since. */
  readonly loadedFrom?: string;
  readonly routed?: number | undefined;
  /** Its page has left the tab. */
  readonly leaving?: boolean;
  /** Why some of its links may be missing. */
  readonly failure?: string;
  /** Null until the frame's first pass is complete. */
  readonly totals: {
    readonly frames: readonly string[];
    readonly sheets: readonly string[];
    readonly omitted: number;
  } | null;
}

interface ConnectionState {
  readonly frames: ReadonlyMap<number, FrameState>;
  /** The outcome of the latest injection; null before the first. */
  readonly access: Extract<ToPanel, { type: "injected" }> | null;
  readonly injecting: boolean;
  /** The elements that stand for the node selected in Elements; null until a collector has said. */
  readonly picked: readonly Occurrence[] | null;
}

export const useConnection = create<ConnectionState>(() => ({
  frames: new Map(),
  access: null,
  injecting: true,
  picked: null,
}));

let pickedIn: number | null = null;
let port: chrome.runtime.Port | null = null;

function tell(message: FromPanel): void {
  if (port !== null) post(port, message);
}

function setFrame(frame: number, state: FrameState | null): void {
  const frames = new Map(useConnection.getState().frames);
  if (state === null) frames.delete(frame);
  else frames.set(frame, state);
  useConnection.setState({ frames });
}

/** `left` if the frame has left the tab, and is not just being read again. */
function dropFrame(frame: number, left: boolean): void {
  const known = useConnection.getState().frames.get(frame);
  if (known?.top && left) forgetPage(known.address);
  send({ type: "drop", document: frame, left: left && !known?.leaving });
  setFrame(frame, null);
  for (const listener of listeners) listener(frame, null);
  if (!known?.top || !left) return;
  // Its frames go with it, though the relay may say so later.
  for (const [other, state] of useConnection.getState().frames) setFrame(other, { ...state, leaving: true });
}

type Listener = (frame: number, message: FromCollector | null) => void;

const listeners: Listener[] = [];

/** For whoever has asked a frame something. The message is null once that frame is gone. */
export const onAnswer = (listener: Listener) => void listeners.push(listener);

export function topFrame(): number | undefined {
  return [...useConnection.getState().frames].find(([, { top }]) => top)?.[0];
}

function takeDocument(frame: number, top: boolean, message: Extract<FromCollector, { type: "document" }>): void {
  const { context, born, loadedFrom, routed, restored } = message;
  const known = useConnection.getState().frames.get(frame);
  // The last page's collector may not have been reported gone yet.
  const earlier = top ? topFrame() : undefined;
  if (earlier !== undefined && earlier !== frame) dropFrame(earlier, true);
  if (top && known && routed !== undefined && routed !== known.routed) send({ type: "leave", time: routed });
  setFrame(frame, { totals: null, ...known, top, address: context.address, loadedFrom, routed });
  send({ type: "document", document: frame, context, top });
  if (top) followPage(born, context.address, restored);
}

function fromFrame(frame: number, top: boolean, message: FromCollector): void {
  const known = useConnection.getState().frames.get(frame);
  for (const listener of listeners) listener(frame, message);
  switch (message.type) {
    case "document":
      takeDocument(frame, top, message);
      break;
    case "links":
      send({ type: "links", document: frame, added: message.added, removed: message.removed });
      break;
    case "scanned":
      if (known) setFrame(frame, { ...known, totals: message });
      break;
    case "failed":
      setFrame(frame, {
        address: "",
        totals: { frames: [], sheets: [], omitted: 0 },
        ...known,
        top,
        failure: message.reason,
      });
      break;
    case "requests":
      sendTiming(message.exchanges);
      break;
    case "picked":
      // A frame does not know that the selection has left it.
      if (message.fresh) pickedIn = frame;
      if (frame === pickedIn) useConnection.setState({ picked: message.ids.map((id) => ({ document: frame, id })) });
      break;
    case "shown":
      useRevealProblem.setState({ hidden: !message.drawn });
      break;
    case "offered":
      void revealOffered(message.frameUrls);
  }
}

/** Starts a session with the background relay, in place of any earlier one. That is also what a rescan is. */
export function connect(): void {
  port?.disconnect();
  for (const frame of useConnection.getState().frames.keys()) dropFrame(frame, false);
  useConnection.setState({ access: null, injecting: true });
  const current = chrome.runtime.connect({ name: PANEL_PORT });
  port = current;
  listen(current, ToPanel, (message) => {
    if (port !== current) return;
    if (message.type === "from-frame") fromFrame(message.frame, message.top, message.message);
    else if (message.type === "frame-gone") dropFrame(message.frame, true);
    else if (message.type === "injecting") useConnection.setState({ injecting: true });
    else useConnection.setState({ access: message, injecting: false });
  });
  // The browser may stop the background script at any time. Connecting starts it again.
  onDisconnect(current, () => setTimeout(() => port === current && connect(), RECONNECT_DELAY));
  tell({ type: "watch", tabId: chrome.devtools.inspectedWindow.tabId });
}

export function keepAlive(): void {
  setInterval(() => tell({ type: "keep-alive" }), KEEP_ALIVE);
}

export function toFrame(frame: number, message: ToCollector): void {
  tell({ type: "to-frame", frame, message });
}

let outlinedIn: number | null = null;

export function outline(occurrence: Occurrence | null): void {
  if (outlinedIn !== null && outlinedIn !== occurrence?.document) toFrame(outlinedIn, { type: "outline", id: null });
  outlinedIn = occurrence?.document ?? null;
  if (occurrence !== null) toFrame(occurrence.document, { type: "outline", id: occurrence.id });
}

/** Shows the element in the Elements panel. The collector's answer goes on to `revealOffered`. */
export function reveal({ document, id }: Occurrence): void {
  if (id !== 0) toFrame(document, { type: "offer", id });
}

/** Scrolls the page to the element. */
export function show({ document, id }: Occurrence): void {
  if (id === 0) return;
  outlinedIn = document;
  toFrame(document, { type: "show", id });
}
