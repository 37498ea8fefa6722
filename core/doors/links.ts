// What a link is, and which attributes hold one.
export { ROLES } from "../inspect/placement.ts";
export { canHoldLinks, type ElementView, labelOf, linksOfElement } from "../links/attributes.ts";
export { baseFor, type DocumentContext, type Link, STAND_IN_BASE } from "../links/link.ts";
