// Ways to point at a link's element.
import type { Occurrence } from "@core/page";
import { IS_FIREFOX, OFFERED_ELEMENT } from "../names.ts";
import { evaluate } from "../shell/evaluate.ts";
import { callFrame } from "./call-frame.ts";
import { toFrame } from "./connection.ts";
import { remark } from "./Remark.tsx";

// A page's own `inspect` shadows DevTools' one, and must not be called in its place.
const REVEAL = `(() => {
  const element = window.${OFFERED_ELEMENT};
  delete window.${OFFERED_ELEMENT};
  if (!element || ${IS_FIREFOX ? '"inspect" in window' : 'typeof inspect !== "function"'}) return false;
  inspect(element);
  return true;
})()`;

const PROBLEM = IS_FIREFOX
  ? "Firefox cannot reveal this element: it is gone, is in a cross-origin frame, or the page has an inspect of its own."
  : "This element could not be revealed: it is gone, or the page does not let DevTools evaluate in its frame.";
const HIDDEN = "That element is hidden, so the page could not be scrolled to it.";

let outlinedIn: number | null = null;

export function outline(occurrence: Occurrence | null): void {
  if (outlinedIn !== null && outlinedIn !== occurrence?.document) toFrame(outlinedIn, { type: "outline", id: null });
  outlinedIn = occurrence?.document ?? null;
  if (occurrence !== null) toFrame(occurrence.document, { type: "outline", id: occurrence.id });
}

/** Scrolls the page to the element. */
export async function show({ document, id }: Occurrence): Promise<void> {
  outline({ document, id });
  const reply = await callFrame(document, { type: "show", id, offer: false });
  remark(reply?.drawn === false ? HIDDEN : null);
}

/** Shows the element in the Elements panel. Its collector leaves it in a frame, and says which. */
export async function reveal({ document, id }: Occurrence): Promise<void> {
  outline(null);
  const { drawn, frameUrls = [] } = (await callFrame(document, { type: "show", id, offer: true })) ?? {};
  let revealed = false;
  for (const frameURL of frameUrls) {
    const options = IS_FIREFOX ? undefined : { useContentScriptContext: true, ...(frameURL ? { frameURL } : {}) };
    revealed ||= (await evaluate(REVEAL, options)) === true;
  }
  remark(!revealed ? PROBLEM : drawn ? null : HIDDEN);
}
