import { DOT_RULES, type DotStep } from "@core/steps";
import { Sheet } from "../../parts/Sheet.tsx";
import { Value } from "../../parts/Text.tsx";
import { useFirst } from "./use-first.tsx";

/** The two buffers of section 5.2.4 after each turn of its loop. */
export function DotTable({ steps }: { steps: readonly DotStep[] }) {
  const numbered = steps.map((step, number) => ({ ...step, number }));
  const [shown, more] = useFirst(numbered, "step", ({ number }) => number === steps.length - 1);
  return (
    <div>
      <Sheet
        label="Removal of dot segments"
        columns={{ "Step, rule": "w-18 @2xl:w-80", "Output buffer": "", "Input buffer": "" }}
      >
        <tbody>
          {shown.map(({ number, rule, output, input }) => (
            <tr key={number}>
              <th scope="row" title={DOT_RULES[rule]} className={rule === "E" || rule === "start" ? "text-muted" : ""}>
                <span className="inline-block min-w-6 text-muted tabular-nums">{number}</span>{" "}
                {rule !== "start" && <b>{rule} </b>}
                <span className="text-sm @max-2xl:sr-only">{DOT_RULES[rule]}</span>
              </th>
              <td>
                <Value>{output}</Value>
              </td>
              <td>
                <Value>{input}</Value>
              </td>
            </tr>
          ))}
        </tbody>
      </Sheet>
      {more}
    </div>
  );
}
