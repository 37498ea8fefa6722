import { LONGEST_TEXT, type Question, wordingOf } from "@core/exercises";
import { Value } from "../inspector/parts/Text.tsx";

export function AnswerText({ question, answer }: { question: Question; answer: string | null }) {
  const label = answer === null ? "absent" : answer === "" ? "empty" : wordingOf(question).choices?.[answer];
  if (label === undefined)
    return (
      <Value limit={LONGEST_TEXT} className="font-semibold">
        {answer}
      </Value>
    );
  return <b className={`font-semibold ${answer ? "" : "italic"}`}>{label}</b>;
}
