import type { Components } from "@core/report";
import type { NormalizationStep } from "@core/steps";
import { listOf } from "@core/text";
import { BeforeAfter } from "../../parts/BeforeAfter.tsx";
import { usePointable } from "../../pointing.ts";
import { DotTable } from "./DotTable.tsx";
import { SectionLink } from "./Section.tsx";

export function Stage({ step, components }: { step: NormalizationStep; components: Components }) {
  const { title, section, before, after, changes, changed, dots, note } = step;
  return (
    <li
      {...usePointable(...changed.map((name) => components[name].span))}
      className="flex flex-col gap-1 border-t border-line px-1 py-1.5"
    >
      <p>
        <b>{title}</b> <SectionLink section={section} />{" "}
        <span className="text-muted">{changed.length === 0 ? "No change." : `Changes the ${listOf(changed, 7)}.`}</span>
      </p>
      {changed.length > 0 && <BeforeAfter before={before} after={after} changes={changes} />}
      {dots && <DotTable steps={dots} />}
      {note && <p className="text-muted">{note}</p>}
    </li>
  );
}
