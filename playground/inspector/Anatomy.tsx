import type { Report } from "@core/report";
import { contains } from "@core/text";
import { useMemo } from "react";
import { anatomyOf, type Group, type Piece } from "./anatomy-pieces.ts";
import { COMPONENT_COLOURS } from "./parts/colours.ts";
import { UrlText } from "./parts/Text.tsx";
import { pointAt, touches, usePointing } from "./pointing.ts";

function PieceView({ input, piece }: { input: string; piece: Piece }) {
  const pointed = usePointing(
    ({ spans }) =>
      spans.find((span) => contains(span, piece) && touches(span, piece)) ?? spans.find((span) => touches(span, piece)),
  );
  const from = Math.max(pointed?.start ?? piece.end, piece.start);
  const to = Math.min(pointed?.end ?? piece.end, piece.end);
  const draw = (start: number, end: number) => {
    const text = input.slice(start, end);
    return <UrlText>{piece.fault ? text.replaceAll(" ", "␣") : text}</UrlText>;
  };
  return (
    <span
      data-fault={piece.fault ?? undefined}
      onPointerEnter={() => pointAt([piece], "input")}
      onPointerLeave={() => pointAt([], "input")}
    >
      {pointed === undefined || to - from === piece.end - piece.start ? (
        <span data-lit={pointed !== undefined}>
          {piece.start === piece.end ? <span className="chip">missing</span> : draw(piece.start, piece.end)}
        </span>
      ) : (
        <>
          {draw(piece.start, from)}
          <span data-lit>{draw(from, to)}</span>
          {draw(to, piece.end)}
        </>
      )}
    </span>
  );
}

function GroupView({ input, group: { component, pieces } }: { input: string; group: Group }) {
  return (
    <span
      className={`flex max-w-full flex-col ${component ? COMPONENT_COLOURS[component] : "text-muted"}`}
      data-component={component}
    >
      <span className="url pb-1 text-[1.2em] leading-relaxed">
        {pieces.map((piece) => (
          <PieceView key={`${piece.start}-${piece.end}`} input={input} piece={piece} />
        ))}
      </span>
      {component && <span className="border-t-2 border-current text-xs select-none">{component}</span>}
    </span>
  );
}

/** A "?" or "#" wraps with what it starts, or it could stand alone on a line. */
function introduces(delimiter: Group, next: Group | undefined): boolean {
  return delimiter.component === null && (next?.component === "query" || next?.component === "fragment");
}

/** The input, coloured and labelled by component, with a wavy line under each fault. */
export function Anatomy({ report }: { report: Report }) {
  const groups = useMemo(() => anatomyOf(report), [report]);
  return (
    <figure aria-label="Anatomy of the URL" dir="ltr" className="flex flex-wrap items-start gap-x-px gap-y-1">
      {groups.map((group, index) => {
        if (introduces(group, groups[index + 1])) return null;
        const before = groups[index - 1];
        return (
          <span key={group.start} className="flex max-w-full items-start gap-x-px">
            {before && introduces(before, group) && <GroupView input={report.input} group={before} />}
            <GroupView input={report.input} group={group} />
          </span>
        );
      })}
    </figure>
  );
}
