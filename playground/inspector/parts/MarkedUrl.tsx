import type { Span } from "../../../core/span.ts";
import { UrlText, Value } from "./Text.tsx";

const LIMIT = 240;

/** A URL with one span boxed, which stays in sight however long the text is. An empty span is a bar. */
export function MarkedUrl({ text, span }: { text: string; span: Span | null | undefined }) {
  if (!span || text === "") return <Value>{text}</Value>;
  return (
    <span className="url">
      <UrlText limit={LIMIT}>{text.slice(0, span.start)}</UrlText>
      <mark className="rounded-xs border border-accent bg-chosen text-ink">
        <UrlText limit={LIMIT}>{text.slice(span.start, span.end).replaceAll(" ", "␣")}</UrlText>
      </mark>
      <UrlText limit={LIMIT}>{text.slice(span.end)}</UrlText>
    </span>
  );
}
