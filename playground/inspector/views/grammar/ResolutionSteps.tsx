import type { Resolution, ResolvedField } from "@core/steps";
import { Sheet } from "../../parts/Sheet.tsx";
import { Value } from "../../parts/Text.tsx";
import { DotTable } from "./DotTable.tsx";
import { Section, SectionLink } from "./Section.tsx";

function Source({ field, side }: { field: ResolvedField; side: "base" | "reference" }) {
  const taken = field[side] !== null && (field.from === side || field.from === "both");
  return (
    <td className={taken ? "bg-chosen" : "text-muted"}>
      <Value>{field[side]}</Value>
      {taken && (
        <span role="img" aria-label="taken" className="pl-1 text-accent">
          ✓
        </span>
      )}
    </td>
  );
}

function Merge({ kept, dropped, path }: NonNullable<Resolution["merge"]>) {
  return (
    <p>
      <b>Merge</b> <SectionLink section="5.2.3" /> The base gives <Value className="text-path">{kept}</Value>
      {dropped !== "" && (
        <>
          {" "}
          and loses its last segment, <Value className="text-path">{dropped}</Value>
        </>
      )}
      . The merged path is <Value className="text-path">{path}</Value>
    </p>
  );
}

export function ResolutionSteps({ summary, fields, merge, dots, note, target }: Resolution) {
  return (
    <Section title="Resolution" section="5.2">
      <p>
        <b>Branch</b> <SectionLink section="5.2.2" /> {summary}
      </p>
      <Sheet
        label="Where each component comes from"
        columns={{ Component: "w-21 *:sr-only", Base: "", Reference: "", Target: "" }}
      >
        <tbody>
          {fields.map((field) => (
            <tr key={field.name}>
              <th scope="row">{field.name}</th>
              <Source field={field} side="base" />
              <Source field={field} side="reference" />
              <td>
                <Value>{field.target}</Value>
              </td>
            </tr>
          ))}
        </tbody>
      </Sheet>
      {merge && <Merge {...merge} />}
      {dots && (
        <>
          <p>
            <b>Remove dot segments</b> <SectionLink section="5.2.4" />
          </p>
          <DotTable steps={dots} />
        </>
      )}
      {note && <p className="text-muted">{note}</p>}
      <p>
        <b>Target</b> <SectionLink section="5.3" /> <Value>{target}</Value>
      </p>
    </Section>
  );
}
