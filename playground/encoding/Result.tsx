import { type Group, isFailure } from "@core/encoding";
import { Fragment, type ReactNode } from "react";
import { Text } from "../inspector/parts/Text.tsx";

/** Padding at its sides would look like a space in the text, and an underline like "_". */
export function Differing({ children }: { children: ReactNode }) {
  return <mark className="bg-lit py-px font-bold text-ink">{children}</mark>;
}

/** A result with more bytes than this that are not text is cut short. */
const MOST_PIECES = 600;

const LONGEST_WRAPPED = 600;

/** A line can end before an escape, and so never inside one. */
export function Wrapping({ children: text }: { children: string }) {
  if (text.length > LONGEST_WRAPPED) return <Text>{text}</Text>;
  return text.split(/(?=%)/).map((part, index) => (
    <Fragment key={index}>
      <wbr />
      <Text>{part}</Text>
    </Fragment>
  ));
}

/** What a group of functions gave, with ink on what the first group gave differently. */
export function Result({ group: { output, pieces } }: { group: Group }) {
  if (isFailure(output))
    return (
      <span className="text-base text-danger">
        <b>Fails:</b>{" "}
        <span className="url [word-break:normal] wrap-anywhere">
          <Text>{output.error}</Text>
        </span>
      </span>
    );
  if (pieces.length === 0) return <span className="text-muted italic">empty</span>;
  return (
    <span className="url [word-break:normal] wrap-anywhere">
      {pieces.slice(0, MOST_PIECES).map(({ text, differs, isByte }, index) => {
        const shown = isByte ? <span className="text-danger">{text}</span> : <Wrapping>{text}</Wrapping>;
        return differs ? <Differing key={index}>{shown}</Differing> : <span key={index}>{shown}</span>;
      })}
      {pieces.length > MOST_PIECES && <span className="chip">and more</span>}
      {typeof output !== "string" && <span className="font-sans text-sm text-muted"> (bytes that are not UTF-8)</span>}
    </span>
  );
}
