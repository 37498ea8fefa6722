import type { Report } from "@core/report";
import { contains } from "@core/text";
import { useMemo } from "react";
import { COMPONENT_COLOURS } from "../parts/colours.ts";
import { UrlText } from "../parts/Text.tsx";
import { pointAt, touches, usePointing } from "../pointing.ts";
import { anatomyOf, type Cut, limitToFit, type Piece, type Stretch } from "./pieces.ts";

function PieceView({ input, piece, limit }: { input: string; piece: Piece; limit: number | undefined }) {
  const pointed = usePointing(
    ({ spans }) =>
      spans.find((span) => contains(span, piece) && touches(span, piece)) ?? spans.find((span) => touches(span, piece)),
  );
  const from = Math.max(pointed?.start ?? piece.end, piece.start);
  const to = Math.min(pointed?.end ?? piece.end, piece.end);
  const length = piece.end - piece.start;
  const draw = (start: number, end: number) => {
    const text = input.slice(start, end);
    return <UrlText limit={limit}>{piece.fault ? text.replaceAll(" ", "␣") : text}</UrlText>;
  };
  const asWhole = pointed === undefined || to - from === length;
  // Of a shortened piece, as much shows around the lit part as before, or the rows below would move under the pointer.
  const width = limit !== undefined && length > limit + 5 ? limit - 2 : length;
  const first = Math.max(piece.start, Math.min(from - Math.max(0, (width - to + from) >> 1), piece.end - width));
  const last = first + width;
  const more = <span className="chip">⋯</span>;
  return (
    <span
      data-fault={piece.fault ?? undefined}
      onPointerEnter={() => pointAt([piece], "input")}
      onPointerLeave={() => pointAt([], "input")}
    >
      {asWhole ? (
        <span data-lit={pointed !== undefined}>
          {length === 0 ? <span className="chip">missing</span> : draw(piece.start, piece.end)}
        </span>
      ) : (
        <>
          {first > piece.start && more}
          {draw(first, from)}
          <span data-lit>{draw(from, Math.min(to, last))}</span>
          {draw(to, last)}
          {last < piece.end && more}
        </>
      )}
    </span>
  );
}

const RULER = "h-[1.55em] text-xs leading-[1.4] whitespace-nowrap select-none";
const TEXT = "py-0.5 text-[1.15em] leading-normal short:text-[1.05em]";

function Ruler({ cut: { component, named }, standard }: { cut: Cut; standard: "rfc3986" | "whatwg" }) {
  if (component === null) return <span className={RULER} />;
  const line = standard === "rfc3986" ? "border-b-2" : "border-t-2";
  return (
    <span data-cut={standard} className={`${RULER} ${line} border-current ${COMPONENT_COLOURS[component]}`}>
      {named && <span className="pr-1">{component}</span>}
    </span>
  );
}

interface StretchProps {
  readonly input: string;
  readonly stretch: Stretch;
  readonly twoCuts: boolean;
  readonly limit: number | undefined;
}

function StretchView({ input, stretch: { rfc3986, whatwg, pieces }, twoCuts, limit }: StretchProps) {
  const { component } = whatwg;
  const colour = component !== rfc3986.component ? "text-ink" : component ? COMPONENT_COLOURS[component] : "text-muted";
  const isHost = component === "host" || rfc3986.component === "host";
  return (
    <span className="flex max-w-full flex-col" data-component={component}>
      {twoCuts && <Ruler cut={rfc3986} standard="rfc3986" />}
      <span className={`url ${TEXT} ${colour}`}>
        {pieces.map((piece) => (
          <PieceView
            key={`${piece.start}-${piece.end}`}
            input={input}
            piece={piece}
            limit={isHost ? undefined : limit}
          />
        ))}
      </span>
      <Ruler cut={whatwg} standard="whatwg" />
    </span>
  );
}

/**
 * The input once, with RFC 3986's cut above it and WHATWG's below, or one ruler where they agree. A fault has a wavy
 * line. The longer pieces are shortened to fit `room` characters.
 */
export function Anatomy({ report, room }: { report: Report; room?: number | undefined }) {
  const stretches = useMemo(() => anatomyOf(report), [report]);
  const limit = room && limitToFit(stretches, room);
  const twoCuts = stretches.some(({ rfc3986, whatwg }) => rfc3986.component !== whatwg.component);
  return (
    <figure aria-label="Anatomy of the URL" dir="ltr" className="flex min-w-0 flex-1 items-start gap-2">
      <span className="flex shrink-0 flex-col font-semibold text-muted">
        {twoCuts && <span className={RULER}>RFC 3986</span>}
        <span className={`url ${TEXT}`}> </span>
        <span className={`${RULER} pt-0.5`}>{twoCuts ? "WHATWG" : report.whatwg.valid ? "Both" : "RFC 3986"}</span>
      </span>
      <span className="flex min-w-0 flex-wrap items-start">
        {stretches.map((stretch) => (
          <StretchView key={stretch.start} input={report.input} stretch={stretch} twoCuts={twoCuts} limit={limit} />
        ))}
      </span>
    </figure>
  );
}
