import { IS_FIREFOX, OFFERED_ELEMENT } from "../names.ts";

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

/**
 * Leaves an element for `inspectedWindow.eval` to pick up. Returns the address of the frame to evaluate in,
 * "" for the top one, or null if this browser cannot get there.
 */
export function offer(element: Element): string | null {
  const frame = outermostReachable(window);
  const top = frame === window.top;
  if (IS_FIREFOX && !top) return null;
  // Firefox evaluates only in the page's own world. Chrome can use the content script's, which the page cannot see.
  const world = IS_FIREFOX ? (frame as Window & { wrappedJSObject?: object }).wrappedJSObject : frame;
  if (world === undefined || !Reflect.set(world, OFFERED_ELEMENT, element)) return null;
  return top ? "" : frame.location.href;
}
