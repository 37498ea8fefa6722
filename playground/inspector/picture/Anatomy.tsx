import type { Report } from "@core/report";
import { showHidden } from "@core/text";
import { type CSSProperties, lazy, Suspense, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { COMPONENT_COLOURS } from "../parts/colours.ts";
import { useResize } from "../parts/use-width.ts";
import { arrangeLabels } from "./labels.ts";
import { PieceView } from "./PieceView.tsx";
import { anatomyOf, haveTwoCuts, limitToFit, type Stretch, withDelimiters } from "./pieces.ts";
import { type Part, Ruler, type Standard } from "./Ruler.tsx";

const Meaning = lazy(() => import("./Meaning.tsx"));

/** A stretch up to so many characters is never broken. */
const SHORT = 8;

/** The text's size follows its length, and a new size at every keystroke would restyle the picture and load a font. */
const inSteps = (length: number) => 4 * Math.ceil(length / 4);

function colourOf({ rfc3986, whatwg: { component } }: Stretch): string {
  if (component !== rfc3986.component) return "text-ink";
  return component ? COMPONENT_COLOURS[component] : "text-muted";
}

function whoseCut({ whatwg }: Report, twoCuts: boolean): string {
  if (!whatwg.valid) return "Browsers cannot parse this, so the picture shows how RFC 3986 splits it.";
  return twoCuts
    ? "The labels above show how RFC 3986 splits this URL. The labels below show how browsers split it."
    : "RFC 3986 and the WHATWG URL Standard split this URL in the same places.";
}

interface Props {
  readonly report: Report;
  /** The longer pieces are shortened to fit so many characters. */
  readonly room?: number | undefined;
  /** It has a caption, which a part's meaning replaces. Without one, the meaning floats over what follows. */
  readonly captioned?: boolean;
}

/** The input once, with RFC 3986's cut above it and WHATWG's below, or one ruler where they agree. A fault has a wavy line. */
export function Anatomy({ report, room, captioned = false }: Props) {
  const { input } = report;
  const stretches = useMemo(() => anatomyOf(report), [report]);
  const limit = room && limitToFit(stretches, room);
  const twoCuts = haveTwoCuts(stretches);
  const [part, setPart] = useState<Part | null>(null);
  const caption = useId();
  const picture = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (picture.current) arrangeLabels(picture.current);
  }, [stretches, limit]);
  useResize(picture, (node) => requestAnimationFrame(() => arrangeLabels(node)));

  const ruler = (stretch: Stretch, standard: Standard) => (
    <Ruler cut={stretch[standard]} standard={standard} describedBy={caption} onPoint={setPart} />
  );
  const draw = (stretch: Stretch) => {
    const { rfc3986, whatwg, pieces, start, end } = stretch;
    const { component } = whatwg;
    const isHost = component === "host" || rfc3986.component === "host";
    return (
      <span
        key={start}
        className={`flex flex-col ${end - start <= SHORT ? "shrink-0" : "min-w-0"}`}
        data-component={component}
      >
        {twoCuts && ruler(stretch, "rfc3986")}
        <span
          className={`picture-text ${colourOf(stretch)}`}
          onPointerEnter={() => setPart(component && { component, standard: "whatwg" })}
        >
          <span className="url block pb-[3px] text-[1em] leading-[1.35]">
            {pieces.map((piece, index) => (
              <PieceView key={index} input={input} piece={piece} limit={isHost ? undefined : limit} />
            ))}
          </span>
        </span>
        {ruler(stretch, "whatwg")}
      </span>
    );
  };
  const characters = room ?? inSteps(showHidden(input.slice(0, 200)).length + 1);
  const longest = inSteps(Math.max(0, ...stretches.map(({ start, end }) => end - start)) + 2);
  const pointed = part && (
    <Suspense fallback="…">
      <Meaning report={report} part={part} />
    </Suspense>
  );
  return (
    <figure
      aria-label="Anatomy of the URL"
      dir="ltr"
      className="relative min-w-0 flex-1"
      onPointerLeave={({ pointerType }) => pointerType === "touch" || setPart(null)}
      onKeyDown={({ key }) => key === "Escape" && setPart(null)}
    >
      <span data-picture className="flex items-stretch gap-2">
        {twoCuts && (
          <span
            className={`flex shrink-0 flex-col justify-between text-xs leading-[1.4] font-semibold text-muted ${captioned ? "max-sm:hidden" : ""}`}
          >
            <span>RFC 3986</span> <span>WHATWG</span>
          </span>
        )}
        <span
          ref={picture}
          className="@container flex min-w-0 flex-1 flex-wrap items-start"
          style={{ "--characters": characters, "--longest": Math.min(longest, characters) } as CSSProperties}
        >
          {withDelimiters(input, stretches).map((group) => (
            <span key={group[0]?.start} className="flex max-w-full items-start">
              {group.map(draw)}
            </span>
          ))}
        </span>
      </span>
      <figcaption
        id={caption}
        className={
          captioned
            ? "relative mt-1 wrap-anywhere"
            : "pointer-events-none absolute top-full z-20 max-w-xl rounded border border-edge bg-page px-2 py-1 text-sm wrap-anywhere shadow-md empty:hidden"
        }
      >
        {captioned && (
          <span className={`text-muted ${pointed ? "invisible" : ""}`}>
            {whoseCut(report, twoCuts)} Point at a part to see what it does.
          </span>
        )}
        {pointed && (
          <span className={captioned ? "pointer-events-none absolute inset-x-0 top-0 z-5 bg-page pb-1" : ""}>
            {pointed}
          </span>
        )}
      </figcaption>
    </figure>
  );
}
