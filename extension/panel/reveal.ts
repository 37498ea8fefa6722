import { create } from "zustand";
import { IS_FIREFOX, OFFERED_ELEMENT } from "../names.ts";
import { evaluate } from "../shell/evaluate.ts";

/** Why the latest element could not be revealed, and whether the page does not show it. */
export const useRevealProblem = create<{ problem: string | null; hidden: boolean }>(() => ({
  problem: null,
  hidden: false,
}));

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

/** Finishes revealing an element that a collector has left in a frame, which goes by one of these addresses. */
export async function revealOffered(frameUrls: readonly string[]): Promise<void> {
  let revealed = false;
  for (const frameURL of frameUrls) {
    const options = IS_FIREFOX ? undefined : { useContentScriptContext: true, ...(frameURL ? { frameURL } : {}) };
    revealed ||= (await evaluate(REVEAL, options)) === true;
  }
  useRevealProblem.setState({ problem: revealed ? null : PROBLEM });
}
