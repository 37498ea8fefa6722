// What a link is, and which attributes hold one.
export { NOTATIONS, ROLES, STAND_IN_BASE } from "../inspect/placement.ts";
export { canHoldLinks, type ElementView, linksOfElement } from "../links/attributes.ts";
export { droppedLinksInCss, linksInCss } from "../links/embedded/css.ts";
export { linksInScript } from "../links/embedded/metadata.ts";
export { type DrawnTree, drawnText, labelOf } from "../links/label.ts";
export { areAlike, baseFor, type DocumentContext, describeHolder, type Link, SOURCES } from "../links/link.ts";
export {
  type Call,
  callsOf,
  type Exchange,
  exchangeOf,
  type HarEntry,
  mediaTypeOf,
  requestedUrl,
  valueIn,
} from "../links/network/exchange.ts";
export { upgradesRequests } from "../links/network/headers.ts";
export { type ElementTree, Selectors } from "../links/selector.ts";
export { locatorFor } from "../links/source.ts";
