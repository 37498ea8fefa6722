import { IS_FIREFOX, OFFERED_ELEMENT } from "../names.ts";
import { withoutFragment } from "./context.ts";

const OUTLINE = { outline: "2px solid #1a73e8", outlineOffset: "1px", boxShadow: "0 0 0 5px rgb(26 115 232 / 30%)" };

/** An animation draws the outline without touching the DOM, and leaves nothing once it is cancelled. */
export function outline(element: Element): Animation {
  return Element.prototype.animate.call(element, [OUTLINE, OUTLINE], { duration: 1, fill: "forwards" });
}

/** False for an element that is not drawn, or is drawn where no scrolling leads. */
export function scrollTo(element: Element): boolean {
  const { checkVisibility, scrollIntoView, getBoundingClientRect } = Element.prototype;
  // An area is drawn by its map's image.
  if (element instanceof HTMLAreaElement) return true;
  if (!checkVisibility.call(element, { opacityProperty: true, visibilityProperty: true })) return false;
  scrollIntoView.call(element, { block: "center", inline: "nearest", behavior: "instant" });
  const { right, bottom, left, top, width, height } = getBoundingClientRect.call(element);
  return width + height > 0 && right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
}

function outermostReachable(frame: Window): Window {
  try {
    return frame.parent !== frame && frame.parent.document ? outermostReachable(frame.parent) : frame;
  } catch {
    return frame;
  }
}

/** The frames of this origin, wherever they are in the tab. */
function reachableFrames(frame: Window): Window[] {
  const inside = Array.from({ length: frame.length }, (_, index) => frame[index]).flatMap((child) =>
    child ? reachableFrames(child) : [],
  );
  try {
    return frame.document ? [frame, ...inside] : inside;
  } catch {
    return inside;
  }
}

/**
 * Leaves an element for `inspectedWindow.eval` to pick up. Returns the addresses that DevTools may know the frame by,
 * "" for the top one, and none if this browser cannot get there.
 */
export function offer(element: Element): string[] {
  const frame = outermostReachable(window);
  const top = frame === window.top;
  if (IS_FIREFOX && !top) return [];
  // Firefox evaluates only in the page's own world. Chrome can use the content script's, which the page cannot see.
  const world = IS_FIREFOX ? (frame as Window & { wrappedJSObject?: object }).wrappedJSObject : frame;
  if (world === undefined || !Reflect.set(world, OFFERED_ELEMENT, element)) return [];
  if (top) return [""];
  // Chrome evaluates in the first frame with the address, which may be a twin of this one.
  for (const other of reachableFrames(window.top ?? frame)) Reflect.set(other, OFFERED_ELEMENT, element);
  // It compares without the fragment, and does not follow pushState.
  const loaded = frame.performance.getEntriesByType("navigation").map(({ name }) => name);
  return [...new Set([...loaded, frame.location.href].map(withoutFragment))];
}
