import type { ReactNode } from "react";

/** A link to a standard. The address always comes from our own tables, never from a page. */
export function SpecLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <a className="link" href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
