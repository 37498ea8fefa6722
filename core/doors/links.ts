// What a link is, and which attributes hold one.
export { ROLES, STAND_IN_BASE } from "../inspect/placement.ts";
export { canHoldLinks, type ElementView, linksOfElement } from "../links/attributes.ts";
export { type DrawnTree, drawnText, labelOf } from "../links/label.ts";
export { baseFor, type DocumentContext, type Link } from "../links/link.ts";
export { type ElementTree, Selectors } from "../links/selector.ts";
