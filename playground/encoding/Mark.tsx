import type { EncodingCell, Treatment } from "@core/explain";
import { Wrapping } from "./Result.tsx";

export const TREATMENTS: Record<Treatment, { word: string; look: string; meaning: string }> = {
  kept: { word: "as is", look: "text-muted", meaning: "The parser leaves it unchanged." },
  encoded: { word: "encoded", look: "bg-info-wash text-info", meaning: "The parser percent-encodes it." },
  rewritten: { word: "becomes", look: "bg-warning-wash text-warning", meaning: "The parser writes something else." },
  delimiter: {
    word: "splits",
    look: "bg-bar font-semibold text-scheme",
    meaning: "It ends this part of the URL.",
  },
  dropped: { word: "dropped", look: "bg-warning-wash text-warning", meaning: "The parser removes it." },
  rejected: { word: "rejected", look: "bg-danger-wash text-danger", meaning: "The parser rejects the whole URL." },
};

export function SoftErrorMark() {
  return (
    <b className="text-warning">
      <span aria-hidden>!</span>
      <span className="sr-only">, soft error</span>
    </b>
  );
}

export function Written({ children: text }: { children: string }) {
  return (
    <span className="font-mono text-[0.95em] wrap-anywhere">
      <Wrapping>{text}</Wrapping>
    </span>
  );
}

/** A cell's content: a word, or what the parser wrote. */
export function Mark({ treatment, written }: Pick<EncodingCell, "treatment" | "written">) {
  const { word } = TREATMENTS[treatment];
  if (treatment !== "encoded" && treatment !== "rewritten") return word;
  return (
    <>
      <span className="sr-only">{word} </span>
      {treatment === "rewritten" && <span aria-hidden>→ </span>}
      <Written>{written ?? ""}</Written>
    </>
  );
}
