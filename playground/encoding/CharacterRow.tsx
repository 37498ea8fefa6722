import { type ENCODING_GROUPS, encodingCell, tripletsOf } from "@core/explain";
import { memo, useMemo, useState } from "react";
import { inInspector } from "../app/in-inspector.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { Text, Value } from "../inspector/parts/Text.tsx";
import { Mark, SoftErrorMark, TREATMENTS, Written } from "./Mark.tsx";

interface Props {
  readonly character: string;
  /** The groups of columns that there is room for. */
  readonly groups: readonly (typeof ENCODING_GROUPS)[number][];
}

/** One character's row. It opens into the URLs that were parsed for it. */
export const CharacterRow = memo(function CharacterRow({ character, groups }: Props) {
  const [open, setOpen] = useState(false);
  const cells = useMemo(
    () =>
      groups.flatMap(({ name, scope, columns }) =>
        columns.map((column, index) => ({
          ...encodingCell(character, column),
          title: `${name} ${column.label}, ${scope}`,
          first: index === 0,
        })),
      ),
    [character, groups],
  );
  return (
    <>
      <tr className="border-t border-line">
        <th scope="row">
          <button
            type="button"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
            className="flex min-h-[24px] w-full flex-wrap items-baseline justify-between gap-x-1 px-1.5 py-0.5 hover:bg-bar aria-expanded:bg-chosen"
          >
            <span className="url text-base font-semibold">
              {character === " " ? <span className="chip">space</span> : <Text>{character}</Text>}
            </span>{" "}
            <span className="text-left text-xs text-muted">
              <Written>{tripletsOf(character)}</Written>
            </span>
          </button>
        </th>
        {cells.map(({ title, first, treatment, written, softError }) => (
          <td
            key={title}
            className={`border-l text-center ${first ? "border-l-edge" : "border-l-line"} ${TREATMENTS[treatment].look}`}
          >
            <Mark treatment={treatment} written={written} /> {softError && <SoftErrorMark />}
          </td>
        ))}
      </tr>
      {open && (
        <tr className="border-t border-line bg-bar">
          <td colSpan={cells.length + 1} className="p-2">
            <ul className="flex flex-col gap-1">
              {cells.map(({ title, input, href, softError }) => (
                <li key={title} className="grid items-baseline gap-x-3 @4xl:grid-cols-[18rem_16rem_1fr]">
                  <span className="text-muted">{title}</span>
                  <PlaceLink to={inInspector({ url: input })} className="link min-h-[24px]">
                    <Value>{input}</Value>
                  </PlaceLink>
                  <span>
                    → {href === null ? "does not parse" : <Value>{href}</Value>}{" "}
                    <span className="text-warning">{softError}</span>
                  </span>
                </li>
              ))}
            </ul>
          </td>
        </tr>
      )}
    </>
  );
});
