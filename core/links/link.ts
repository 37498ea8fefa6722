import type { DocumentFacts, Role } from "../inspect/placement.ts";
import { STAND_IN_BASE } from "../inspect/placement.ts";

/** One URL as it stands in a document. */
export interface Link extends DocumentFacts {
  /** As written in the attribute. */
  readonly url: string;
  /** The element's name; "page" for a document's own address, "line" for a line of a list. */
  readonly element: string;
  readonly attribute: string;
  readonly role: Role;
  readonly text: string;
  /** The text is no part of the page that a reader sees, but an `alt`, an `aria-label` or a `rel`. */
  readonly unseen?: boolean | undefined;
  /** Finds its element. A live page is asked for it only at an export. */
  readonly selector?: string | undefined;
}

/** What the links of one document are read against. */
export interface DocumentContext {
  /** The address that a `<base>` is resolved against and compared with; "" if unknown. */
  readonly address: string;
  /** The base of every other link; "" if there is none. */
  readonly base: string;
  readonly encoding: string;
}

export function baseFor(link: Link, { address, base }: DocumentContext): string {
  if (link.element === "page") return "";
  // An empty form action means the document itself, whatever its base.
  return link.role === "base" || (link.url === "" && link.role.startsWith("form-")) ? address || STAND_IN_BASE : base;
}
