import { countOf, splitHidden } from "@core/text";
import { memo } from "react";
import { RIGHT_TO_LEFT } from "../right-to-left.ts";

const LIMIT = 600;
const ORIGIN = /^(?:[a-z]{1,10}:)?\/\/[^/?#]{0,260}\/?/i;

function withChips(text: string) {
  return splitHidden(text).map((piece, index) =>
    piece.label === null ? (
      piece.text
    ) : (
      <span key={index} className="chip">
        {piece.label}
      </span>
    ),
  );
}

/**
 * Someone else's text. Hidden characters become chips, and a long text loses its middle: never its end,
 * which is where a host names its owner, nor the host of a URL.
 */
export function Text({ children: text, limit = LIMIT }: { children: string; limit?: number | undefined }) {
  const half = limit >> 1;
  const head = Math.max(half, ORIGIN.exec(text)?.[0].length ?? 0);
  // A chip takes some room itself.
  if (text.length <= head + half + 5) return withChips(text);
  const left = countOf(text.length - head - half, "more character");
  return (
    <>
      {withChips(text.slice(0, head))}
      <span className="chip" title={left}>
        {limit < 100 ? "⋯" : left}
      </span>
      {withChips(text.slice(-half))}
    </>
  );
}

/** Isolates what stands between delimiters, so that right-to-left labels and segments keep their order. */
export const UrlText = memo(function UrlText({
  children: text,
  limit = LIMIT,
}: {
  children: string;
  limit?: number | undefined;
}) {
  if (text.length > limit + 4 || !RIGHT_TO_LEFT.test(text)) return <Text limit={limit}>{text}</Text>;
  return text.split(/([.:/?#@&=\\])/).map((piece, index) => (
    <bdi key={index} dir="ltr">
      {withChips(piece)}
    </bdi>
  ));
});

/** Wraps between labels, and inside one only if it is too long for a line. */
function HostText({ children: host }: { children: string }) {
  if (host.length > LIMIT) return <UrlText>{host}</UrlText>;
  return (
    <span className="[word-break:normal] wrap-anywhere">
      {host.split(/(?<=\.)/).map((label, index) => (
        <span key={index} className="inline-block max-w-full">
          <UrlText>{label}</UrlText>
        </span>
      ))}
    </span>
  );
}

/** Our own word, where a value would stand. */
export function Word({ children }: { children: string }) {
  return <span className="font-sans text-sm text-muted italic">{children}</span>;
}

interface ValueProps {
  children: string | null;
  className?: string;
  isHost?: boolean;
  /** A host is never shortened. */
  limit?: number | undefined;
}

/** A URL or a component, in which absent and empty look different. */
export const Value = memo(function Value({ children: value, className = "", isHost = false, limit }: ValueProps) {
  if (value === null)
    return (
      <span className="text-muted" title="absent">
        –
      </span>
    );
  if (value === "") return <Word>empty</Word>;
  return (
    <span className={`url ${className}`}>
      {isHost ? <HostText>{value}</HostText> : <UrlText limit={limit}>{value}</UrlText>}
    </span>
  );
});
