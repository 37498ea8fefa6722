// The sidebar watches the page as the panel does, so that both give one verdict. This only says which node is meant.
import { create } from "zustand";
import { send } from "../../playground/table/client.ts";
import { PICK_EVENT } from "../names.ts";
import { onAnswer, useConnection } from "../panel/connection.ts";
import { evaluate } from "../shell/evaluate.ts";
import { resources } from "../source/resources.ts";

// It runs in the page's own world, where a form's controls shadow its properties by name.
const PICK = `$0 && EventTarget.prototype.dispatchEvent.call($0, new Event("${PICK_EVENT}", { composed: true }))`;

interface Pick {
  /** The browser does not let an extension evaluate where the selected node is. */
  readonly refused: boolean;
  /** How many elements with links stand for it; null until a collector has said. */
  readonly elements: number | null;
}

export const usePick = create<Pick>(() => ({ refused: false, elements: null }));

let latest = 0;
let pickedIn: number | undefined;

async function pick(): Promise<void> {
  const request = ++latest;
  let told = await evaluate(PICK);
  // Chrome shows $0 only to frames of the node's own origin, so each frame is asked in turn.
  for (const { type, url } of told ? [] : await resources())
    if (type === "document") told ||= await evaluate(PICK, { frameURL: url });
  if (request === latest) usePick.setState({ refused: !told });
}

export function watchSelection(): void {
  chrome.devtools.panels.elements.onSelectionChanged.addListener(() => {
    usePick.setState({ elements: null });
    void pick();
  });
  // The node's collector may only just have started.
  useConnection.subscribe(({ frames }, before) => frames !== before.frames && pick());
  onAnswer((frame, message) => {
    // A frame does not know that the selection has left it.
    if (message?.type !== "picked" || !(message.fresh || frame === pickedIn)) return;
    pickedIn = frame;
    usePick.setState({ elements: message.ids.length });
    send({ type: "pick", elements: message.ids.map((id) => ({ document: frame, id })) });
  });
}
