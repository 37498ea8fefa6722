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

/** Browsers stop a background script after 30 idle seconds. */
const KEEP_ALIVE = 20_000;
const RECONNECT_DELAY = 100;

export interface FrameState {
  readonly top: boolean;
  readonly address: string;
  /** The address that its HTML came from, which a script may have changed since. */
  readonly loadedFrom?: string;
  /** Why some of its links may be missing. */
  readonly failure?: string;
  /** Null until the frame's first pass is complete. */
  readonly totals: Extract<FromCollector, { type: "scanned" }> | null;
}

interface ConnectionState {
  readonly frames: ReadonlyMap<number, FrameState>;
  /** The outcome of the latest injection; null before the first. */
  readonly access: Extract<ToPanel, { type: "injected" }> | null;
  readonly injecting: boolean;
}

export const useConnection = create<ConnectionState>(() => ({ frames: new Map(), access: null, injecting: true }));

let heartbeat: ReturnType<typeof setInterval> | undefined;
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
  send({ type: "drop", document: frame, left });
  setFrame(frame, null);
  for (const listener of listeners) listener(frame, null);
}

type Listener = (frame: number, message: FromCollector | null) => void;

const listeners: Listener[] = [];

/** For whoever has asked a frame something. The message is null once that frame is gone. */
export const onAnswer = (listener: Listener) => void listeners.push(listener);

export function topFrame(): number | undefined {
  return [...useConnection.getState().frames].find(([, { top }]) => top)?.[0];
}

function fromFrame(frame: number, top: boolean, message: FromCollector): void {
  const known = useConnection.getState().frames.get(frame) ?? { top, address: "", totals: null };
  for (const listener of listeners) listener(frame, message);
  switch (message.type) {
    case "document": {
      // The last page's collector may not have been reported gone yet.
      const earlier = top ? topFrame() : undefined;
      if (earlier !== undefined && earlier !== frame) dropFrame(earlier, true);
      setFrame(frame, { ...known, address: message.context.address, loadedFrom: message.visit.loadedFrom });
      send({ ...message, document: frame, top });
      break;
    }
    case "links":
      send({ ...message, document: frame });
      break;
    case "requests":
      send(message);
      break;
    case "scanned":
      setFrame(frame, { ...known, totals: message });
      break;
    case "failed":
      setFrame(frame, { ...known, failure: message.reason });
  }
}

/** Starts a session with the background relay, in place of any earlier one. That is also what a rescan is. */
export function connect(): void {
  port?.disconnect();
  for (const frame of useConnection.getState().frames.keys()) dropFrame(frame, false);
  useConnection.setState({ access: null, injecting: true });
  const current = chrome.runtime.connect({ name: PANEL_PORT + chrome.devtools.inspectedWindow.tabId });
  port = current;
  listen(current, ToPanel, (message) => {
    if (port !== current) return;
    if (message.type === "from-frame") fromFrame(message.frame, message.top, message.message);
    else if (message.type === "frame-gone") dropFrame(message.frame, true);
    else if (message.type === "injecting") useConnection.setState({ injecting: true });
    else useConnection.setState({ access: message, injecting: false });
  });
  clearInterval(heartbeat);
  heartbeat = setInterval(() => tell({ type: "keep-alive" }), KEEP_ALIVE);
  // The browser may stop the background script at any time. Connecting starts it again.
  onDisconnect(current, () => setTimeout(() => port === current && connect(), RECONNECT_DELAY));
}

export function toFrame(frame: number, message: ToCollector): void {
  tell({ type: "to-frame", frame, message });
}
