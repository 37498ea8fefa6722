import { useMemo } from "react";
import type { Report } from "../../core/inspect/report.ts";
import { anatomyOf, type Group, type Piece } from "./anatomy-pieces.ts";
import { COMPONENT_COLOURS } from "./parts/colours.ts";
import { UrlText } from "./parts/Text.tsx";
import { pointAt, touches, usePointing } from "./pointing.ts";

function PieceView({ input, piece }: { input: string; piece: Piece }) {
  const lit = usePointing(({ spans }) => spans.some((span) => touches(span, piece)));
  const text = input.slice(piece.start, piece.end);
  return (
    <span
      data-lit={lit}
      data-fault={piece.fault ?? undefined}
      onPointerEnter={() => pointAt([piece], "input")}
      onPointerLeave={() => pointAt([], "input")}
    >
      {text === "" ? (
        <span className="chip">missing</span>
      ) : (
        <UrlText>{piece.fault ? text.replaceAll(" ", "␣") : text}</UrlText>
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

/** The input, coloured and labelled by component, with a wavy line under each fault. */
export function Anatomy({ report }: { report: Report }) {
  const groups = useMemo(() => anatomyOf(report), [report]);
  return (
    <figure aria-label="Anatomy of the URL" dir="ltr" className="flex flex-wrap items-start gap-x-px gap-y-1">
      {groups.map((group) => (
        <GroupView key={group.start} input={report.input} group={group} />
      ))}
    </figure>
  );
}
