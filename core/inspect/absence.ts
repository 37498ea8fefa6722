/** What the files of a site lack, of all that a link into it needs. */
export type Absence =
  | { readonly kind: "file" | "index" | "anchor" }
  /** The file is there under this name, which differs in letter case. */
  | { readonly kind: "case"; readonly written: string; readonly actual: string };

/** Takes a resolved link, and the link as written. Null if nothing is lacking, or if the link leaves the site. */
export type LookUp = (href: string, input: string) => Absence | null;
