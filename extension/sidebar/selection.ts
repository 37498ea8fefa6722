import type { DocumentContext, Link } from "@core/links";
import { labelOf, linksOfElement } from "@core/links";
import * as v from "valibot";
import { create } from "zustand";
import { IS_FIREFOX } from "../names.ts";
import { evaluate } from "../shell/evaluate.ts";

// It runs in the page's own world, so it calls nothing that a page is likely to have replaced.
const DESCRIBE_SELECTION = `(() => {
  const chain = [];
  for (let node = $0; node && chain.length < 8; node = node.parentNode || node.host) {
    if (node.nodeType !== 1) continue;
    const attributes = [];
    for (let i = 0; i < node.attributes.length; i++) attributes[i] = [node.attributes[i].name, node.attributes[i].value];
    const name = typeof node.localName === "string" ? node.localName : "form";
    let text = name === "a" ? (node.innerText ?? node.textContent) : "";
    const slots = name === "a" ? node.getElementsByTagName("slot") : [];
    for (let i = 0; i < slots.length; i++) for (const given of slots[i].assignedNodes()) text += given.innerText ?? given.textContent;
    chain[chain.length] = { name, svg: node.namespaceURI === "http://www.w3.org/2000/svg", attributes, text };
  }
  if (!$0) return null;
  const page = $0.ownerDocument || $0;
  const targets = [];
  const linked = chain.some(({ attributes }) => attributes.some(([name, value]) => name.endsWith("href") && value.includes("#")));
  for (const root of linked ? [page, $0.getRootNode()] : []) {
    for (const target of root.querySelectorAll("[id], a[name]")) targets.push(target.getAttribute("id"), target.localName === "a" ? target.getAttribute("name") : null);
  }
  return { chain, targets, address: page.URL, base: page.baseURI, encoding: page.characterSet };
})()`;

const Described = v.object({
  chain: v.array(
    v.object({
      name: v.string(),
      svg: v.boolean(),
      attributes: v.array(v.tuple([v.string(), v.string()])),
      text: v.string(),
    }),
  ),
  targets: v.array(v.nullable(v.string())),
  address: v.string(),
  base: v.string(),
  encoding: v.string(),
});

export interface Selected {
  readonly links: readonly Link[];
  readonly context: DocumentContext;
}

/** The links of the node selected in Elements. Null before the first answer. */
export const useSelected = create<{ selected: Selected | "unreadable" | null }>(() => ({ selected: null }));

/** A selected <span> inside a link stands for that link. */
function nearestLinks({ chain, targets, address }: v.InferOutput<typeof Described>): Link[] {
  for (const [depth, { name, svg, attributes, text }] of chain.entries()) {
    const values = new Map(attributes);
    const view = {
      name,
      svg,
      attribute: (key: string) => values.get(key) ?? null,
      attributeNames: () => [...values.keys()],
      hasTarget: (target: string) => targets.includes(target),
      content: () => text,
      imageAlt: () => null,
      formMethod: () => null,
    };
    const links = linksOfElement(view, address);
    if (links.length > 0 && (depth === 0 || name === "a")) {
      return links.map((link) => ({ ...link, element: name, ...labelOf(view) }));
    }
  }
  return [];
}

/** Chrome shows $0 only to frames of the node's own origin, so each frame is asked in turn. */
async function frameAddresses(): Promise<string[]> {
  if (IS_FIREFOX) return [];
  const resources = await new Promise<{ url: string; type?: string }[]>((resolve) =>
    chrome.devtools.inspectedWindow.getResources(resolve),
  );
  return resources.filter(({ type }) => type === "document").map(({ url }) => url);
}

const POLL = 700;

let latest = 0;

async function readSelection(): Promise<void> {
  const request = ++latest;
  let described = await evaluate(DESCRIBE_SELECTION);
  for (const frameURL of described ? [] : await frameAddresses())
    described ||= await evaluate(DESCRIBE_SELECTION, { frameURL });
  if (request !== latest) return;
  if (!v.is(Described, described)) {
    useSelected.setState({ selected: "unreadable" });
    return;
  }
  const { address, base, encoding } = described;
  const context = { address: address.startsWith("about:") ? base : address, base, encoding };
  const selected = { links: nearestLinks(described), context };
  if (JSON.stringify(selected) !== JSON.stringify(useSelected.getState().selected)) useSelected.setState({ selected });
}

/** Follows the selection, and edits to it. Those raise no event, so it is read again while the sidebar is drawn. */
export function watchSelection(): void {
  chrome.devtools.panels.elements.onSelectionChanged.addListener(() => void readSelection());
  const poll = async () => {
    await readSelection();
    setTimeout(() => requestAnimationFrame(poll), POLL);
  };
  void poll();
}
