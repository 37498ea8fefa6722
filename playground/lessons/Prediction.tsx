import { useId } from "react";
import { Button } from "../inspector/parts/Button.tsx";
import { Pairs } from "../inspector/parts/Facts.tsx";
import { predictionKey, SavedPrediction } from "../saved/predictions.ts";
import { useSaved } from "../saved/use-saved.ts";
import { answerTo, askedRow } from "./evaluate.ts";
import { FIELDS, LiveExample } from "./LiveExample.tsx";
import type { Question } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { RowValue } from "./Readout.tsx";

/** Choosing and revealing are two acts, so that a class can vote first. */
export function Prediction({ question }: { question: Question }) {
  const group = useId();
  const [saved, save] = useSaved(predictionKey(question), SavedPrediction);
  const { prompt, example, choices, why } = question;
  const guess = choices.find((choice) => choice === saved?.guess);
  const revealed = saved?.revealed ?? false;
  const setGuess = (choice: string | null) => save({ ...saved, revealed, guess: choice });
  const toggle = () => {
    // Only a guess that was made before the answer showed is a prediction.
    const right = saved?.right ?? (revealed || guess === undefined ? undefined : guess === answerTo(question));
    save({ guess, revealed: !revealed, right });
  };
  const row = askedRow(question);
  const answer = revealed ? answerTo(question) : undefined;
  return (
    <>
      <div className="flex flex-col items-start gap-2">
        <h3 className="text-lg font-semibold">Predict</h3>
        <p id={group}>
          <Prose>{prompt}</Prose>
        </p>
        <Pairs pairs={Object.fromEntries(FIELDS.map(([key, label]) => [label, example[key]]))} />
        <div role="radiogroup" aria-labelledby={group} className="flex flex-col gap-1 self-stretch">
          {choices.map((choice) => (
            <label key={String(choice)} className="choice">
              <input type="radio" name={group} checked={choice === guess} onChange={() => setGuess(choice)} />
              <RowValue row={row} value={choice} />
              {choice === answer && <b className="ml-auto text-sm whitespace-nowrap text-path">✓ Answer</b>}
            </label>
          ))}
        </div>
        <Button className="px-3 py-1 print:hidden" onClick={toggle}>
          {revealed ? "Hide the answer" : "Reveal the answer"}
        </Button>
      </div>
      <div className="flex flex-col gap-2">
        <div role="status">
          {answer !== undefined && (
            <p className="border-l-4 border-info bg-info-wash px-2.5 py-1.5">
              {guess !== undefined && <b>{guess === answer ? "Right. " : "Not quite. "}</b>}
              The answer: <RowValue row={row} value={answer} />
              <span className="mt-1 block">
                <Prose>{why}</Prose>
              </span>
            </p>
          )}
        </div>
        {revealed ? (
          <LiveExample name="the question" example={example} />
        ) : (
          <p className="hidden rounded border border-dashed border-line p-12 text-center text-muted @4xl:not-print:block">
            Make your prediction first. The parser's answer will appear here.
          </p>
        )}
      </div>
    </>
  );
}
