import type { Decoded } from "@core/explain";
import { Text, UrlText, Word } from "../../parts/Text.tsx";

const MOST_PIECES = 24;

/** A key or a value. Bytes that are no text are boxed, so that they differ from a "%E9" that was meant. */
export function DecodedText({ decoded: { pieces, encoding } }: { decoded: Decoded }) {
  if (pieces.length === 0) return <Word>empty</Word>;
  const notes = [encoding && `read as ${encoding}`, pieces.some(({ bytes }) => bytes) && "not UTF-8"];
  const rest = pieces.slice(MOST_PIECES).map(({ text }) => text);
  return (
    <>
      <span className="url">
        {pieces.slice(0, MOST_PIECES).map(({ text, bytes }, index) => (
          <span key={index} className={bytes ? "rounded-xs border border-dashed border-edge text-warning" : undefined}>
            <UrlText limit={pieces.length > 1 ? 120 : 600}>{text}</UrlText>
          </span>
        ))}
        <Text limit={120}>{rest.join("")}</Text>
      </span>{" "}
      <span className="text-sm whitespace-nowrap text-muted italic">{notes.find(Boolean)}</span>
    </>
  );
}
