import { PlaceLink } from "../app/PlaceLink.tsx";
import { TOOLS } from "../reference/tools.ts";
import { AllowList } from "./AllowList.tsx";
import { LiveExample } from "./LiveExample.tsx";
import type { Section } from "./lesson.ts";
import { Paragraphs } from "./Prose.tsx";

export const SECTION =
  "grid break-inside-avoid grid-cols-1 items-start gap-x-10 gap-y-3 border-t border-line py-7 @4xl:grid-cols-[5fr_6fr] print:py-4";

/** A section's heading is not an anchor, since the address's fragment holds the whole place. */
export function showSection(number: number): void {
  const heading = document.getElementById(`section-${number}`);
  heading?.scrollIntoView();
  heading?.focus({ preventScroll: true });
}

export function SectionExample({ section: { heading, example } }: { section: Section }) {
  return example.allowList ? <AllowList start={example.url} /> : <LiveExample name={heading} example={example} />;
}

export function ToolLink({ section: { tool } }: { section: Section }) {
  if (tool === undefined) return null;
  return (
    <PlaceLink to={TOOLS[tool].place} className="link self-start print:hidden">
      {TOOLS[tool].title}
    </PlaceLink>
  );
}

export function SectionView({ section, number }: { section: Section; number: number }) {
  return (
    <section className={SECTION}>
      <div className="flex max-w-[38rem] flex-col gap-2.5 text-[1.07rem] leading-relaxed print:max-w-none print:gap-1.5 print:text-base print:leading-normal">
        <h3
          id={`section-${number}`}
          tabIndex={-1}
          className="scroll-mt-6 text-xl leading-snug font-semibold outline-none"
        >
          <span aria-hidden className="number mr-2.5 inline-flex size-[1.7em] align-[0.1em]">
            {number}
          </span>
          {section.heading}
        </h3>
        <Paragraphs>{section.text}</Paragraphs>
        <ToolLink section={section} />
      </div>
      <SectionExample section={section} />
    </section>
  );
}
