import type { Role } from "../inspect/placement.ts";

/** One URL as it stands in a document. */
export interface Link {
  /** As written in the attribute. */
  readonly url: string;
  /** The element's name; "page" for a document's own address, "line" for a line of a list. */
  readonly element: string;
  readonly attribute: string;
  readonly role: Role;
  readonly text: string;
  /** What the browser itself resolves it to, where that is known; null if the browser rejects it. */
  readonly browserHref?: string | null | undefined;
}

/** What the links of one document are read against. */
export interface DocumentContext {
  /** The address that a `<base>` is resolved against and compared with; "" if unknown. */
  readonly address: string;
  /** The base of every other link; "" if there is none. */
  readonly base: string;
  readonly encoding: string;
}

/** The base of an HTML file whose address is not known. Without one, no relative link could be judged. */
export const STAND_IN_BASE = "https://page.invalid/";

export function baseFor(link: Link, { address, base }: DocumentContext): string {
  if (link.element === "page") return "";
  // An empty form action means the document itself, whatever its base.
  return link.role === "base" || (link.url === "" && link.role.startsWith("form-")) ? address || STAND_IN_BASE : base;
}
