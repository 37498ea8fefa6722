import type { Components } from "./report.ts";

/** What a browser does with a URL: follows it, loads it, posts or gets a form to it, resolves against it, or nothing. */
export const ROLES = ["navigation", "resource", "form-post", "form-get", "base", "reference"] as const;

export type Role = (typeof ROLES)[number];

/** Where a link stands in a page. A link that was typed or listed has no placement. */
export interface Placement {
  readonly role: Role;
  /** The host of the page's own address, if that is known. */
  readonly pageHost: string | null;
  /** The page came over https. */
  readonly secure: boolean;
  /** What the browser itself resolves the link to, where that is known; null if the browser rejects it. */
  readonly browserHref: string | null | undefined;
  /** True if the link would have inherited a part of its base that was left out for its length. */
  readonly missesBase: (components: Components) => boolean;
}
