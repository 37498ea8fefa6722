import { countOf, splitHidden } from "@core/text";
import { RIGHT_TO_LEFT } from "../right-to-left.ts";

const LIMIT = 600;

function Chips({ text }: { text: string }) {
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
 * Someone else's text. Hidden characters become chips, and a long text loses its middle, never its end,
 * which is where a host names its owner.
 */
export function Text({ children: text, limit = LIMIT }: { children: string; limit?: number }) {
  if (text.length <= limit) return <Chips text={text} />;
  const half = limit >> 1;
  return (
    <>
      <Chips text={text.slice(0, half)} />
      <span className="chip">{countOf(text.length - 2 * half, "more character")}</span>
      <Chips text={text.slice(-half)} />
    </>
  );
}

/** Isolates what stands between delimiters, so that right-to-left labels and segments keep their order. */
export function UrlText({ children: text, limit = LIMIT }: { children: string; limit?: number }) {
  if (text.length > limit || !RIGHT_TO_LEFT.test(text)) return <Text limit={limit}>{text}</Text>;
  return text.split(/([.:/?#@&=\\])/).map((piece, index) => (
    <bdi key={index} dir="ltr">
      <Chips text={piece} />
    </bdi>
  ));
}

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

interface ValueProps {
  children: string | null;
  className?: string;
  isHost?: boolean;
}

/** A URL or a component, in which absent and empty look different. */
export function Value({ children: value, className = "", isHost = false }: ValueProps) {
  if (value === null)
    return (
      <span className="text-muted" title="absent">
        –
      </span>
    );
  if (value === "") return <span className="text-sm text-muted italic">empty</span>;
  return (
    <span className={`url ${className}`}>{isHost ? <HostText>{value}</HostText> : <UrlText>{value}</UrlText>}</span>
  );
}
