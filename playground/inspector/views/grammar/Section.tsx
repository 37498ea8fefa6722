import { rfc3986Link } from "@core/standards";
import type { ReactNode } from "react";
import { SpecLink } from "../../parts/SpecLink.tsx";

export function SectionLink({ section }: { section: string }) {
  return (
    <span className="text-sm">
      <SpecLink href={rfc3986Link(section)}>§{section}</SpecLink>
    </span>
  );
}

/** One stage of RFC 3986, under its name and a link to its section. */
export function Section({ title, section, children }: { title: string; section: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="flex flex-col gap-2">
      <p>
        <span className="caption">{title}</span> <SectionLink section={section} />
      </p>
      {children}
    </section>
  );
}
