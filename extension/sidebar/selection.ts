// The sidebar watches the page as the panel does, so that both give one verdict. This only says which node is meant.
import { create } from "zustand";
import { send } from "../../playground/table/client.ts";
import { IS_FIREFOX, PICK_EVENT } from "../names.ts";
import { useConnection } from "../panel/connection.ts";
import { evaluate } from "../shell/evaluate.ts";

// It runs in the page's own world, where a form's controls shadow its properties by name.
const PICK = `(() => {
  if (!$0) return false;
  const read = (type, name, node) => Reflect.get(type.prototype, name, node);
  let path = "";
  let node = $0;
  for (let parent; ; node = parent) {
    const type = read(Node, "nodeType", node);
    parent = type === 11 ? node.host : read(Node, "parentNode", node);
    if (!parent) break;
    let index = 0;
    for (let before = node; type === 1 && (before = read(Element, "previousElementSibling", before)); ) index++;
    path = (type === 11 ? "s " : type === 1 ? index + " " : "") + path;
  }
  return EventTarget.prototype.dispatchEvent.call(node, new CustomEvent("${PICK_EVENT}", { detail: path.trim() || "0" }));
})()`;

/** True if the browser does not let an extension evaluate where the selected node is. */
export const useRefused = create<{ refused: boolean }>(() => ({ refused: false }));

/** Chrome shows $0 only to frames of the node's own origin, so each frame is asked in turn. */
async function frameAddresses(): Promise<string[]> {
  if (IS_FIREFOX) return [];
  const resources = await new Promise<{ url: string; type?: string }[]>((resolve) =>
    chrome.devtools.inspectedWindow.getResources(resolve),
  );
  return resources.filter(({ type }) => type === "document").map(({ url }) => url);
}

let latest = 0;

async function pick(): Promise<void> {
  const request = ++latest;
  let told = await evaluate(PICK);
  for (const frameURL of told ? [] : await frameAddresses()) told ||= await evaluate(PICK, { frameURL });
  if (request === latest) useRefused.setState({ refused: !told });
}

export function watchSelection(): void {
  chrome.devtools.panels.elements.onSelectionChanged.addListener(() => {
    useConnection.setState({ picked: null });
    void pick();
  });
  useConnection.subscribe(({ frames, picked }, before) => {
    // The node's collector may only just have started.
    if (frames !== before.frames) void pick();
    if (picked !== before.picked && picked !== null) send({ type: "pick", elements: picked });
  });
}
