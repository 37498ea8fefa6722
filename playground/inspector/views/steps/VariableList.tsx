import type { Change, Variables } from "@core/steps";
import { countOf } from "@core/text";
import type { ReactNode } from "react";
import { COMPONENT_COLOURS } from "../../parts/colours.ts";
import { UrlText, Word } from "../../parts/Text.tsx";

const { userinfo, scheme, ...later } = COMPONENT_COLOURS;
const COLOURS: Record<keyof Variables, string> = {
  buffer: "",
  scheme,
  username: userinfo,
  password: userinfo,
  ...later,
};
const NAMES = Object.keys(COLOURS) as (keyof Variables)[];
const MOST_SEGMENTS = 24;

function Added({ children }: { children: ReactNode }) {
  return <ins className="font-bold underline decoration-2 underline-offset-4">{children}</ins>;
}

function Piece({ text }: { text: string }) {
  return <UrlText limit={160}>{text.replaceAll(" ", "␣")}</UrlText>;
}

function Segments({ segments, kept }: { segments: readonly string[]; kept: number }) {
  const from = Math.max(segments.length - MOST_SEGMENTS, 0);
  return (
    <span className="flex flex-wrap items-baseline gap-1">
      {from > 0 && <Word>{countOf(from, "earlier segment")}</Word>}
      {segments.slice(from).map((segment, index) => {
        const content = segment ? <Piece text={segment} /> : <Word>empty</Word>;
        return (
          <span key={index} className="rounded-sm px-1 ring-1 ring-edge ring-inset">
            {from + index < kept ? content : <Added>{content}</Added>}
          </span>
        );
      })}
    </span>
  );
}

/** What follows the first `kept` code units or segments is new. */
function Content({ value, kept }: { value: Variables[keyof Variables]; kept: number }) {
  if (value === null) return <Word>null</Word>;
  if (Array.isArray(value))
    return value.length === 0 ? <Word>no segments</Word> : <Segments segments={value} kept={kept} />;
  const text = String(value);
  if (text === "") return <Word>empty</Word>;
  return (
    <>
      <Piece text={text.slice(0, kept)} />
      {kept < text.length && (
        <Added>
          <Piece text={text.slice(kept)} />
        </Added>
      )}
    </>
  );
}

/** The buffer and the URL record, with what the current step changed. */
export function VariableList({ variables, changes }: { variables: Variables; changes: readonly Change[] }) {
  return (
    <table aria-label="Buffer and URL record" className="w-full table-fixed border-collapse">
      <tbody>
        {NAMES.map((name) => {
          const change = changes.find((candidate) => candidate.name === name);
          return (
            <tr
              key={name}
              className={`border-b align-baseline ${name === "buffer" ? "border-edge" : "border-line"} ${change ? "bg-chosen" : ""}`}
            >
              <th scope="row" className="w-[6.5em] px-2 py-0.5 text-muted">
                {name}
              </th>
              <td className={`url ${COLOURS[name]}`}>
                <Content value={variables[name]} kept={change?.keep ?? Number.POSITIVE_INFINITY} />
              </td>
              <td className="w-[5.2em] px-2 text-right text-xs text-muted">{change && "changed"}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
