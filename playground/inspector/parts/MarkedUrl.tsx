import type { Span } from "@core/text";
import { Fragment } from "react";
import { UrlText, Value } from "./Text.tsx";

const LIMIT = 240;

/** A URL with some spans boxed, which stay in sight however long the text is. An empty span is a bar. */
export function MarkedUrl({ text, spans }: { text: string; spans: readonly Span[] }) {
  if (spans.length === 0 || text === "") return <Value>{text}</Value>;
  return (
    <span className="url">
      {spans.map(({ start, end }, index) => (
        <Fragment key={index}>
          <UrlText limit={LIMIT}>{text.slice(spans[index - 1]?.end, start)}</UrlText>
          <mark className="rounded-xs border border-accent bg-chosen text-ink">
            <UrlText limit={LIMIT}>{text.slice(start, end).replaceAll(" ", "␣")}</UrlText>
          </mark>
        </Fragment>
      ))}
      <UrlText limit={LIMIT}>{text.slice(spans.at(-1)?.end)}</UrlText>
    </span>
  );
}
