import {
  hasSecret,
  LONGEST_TEXT,
  mark,
  maskQuestion,
  needsSecret,
  type Question,
  solve,
  wordingOf,
} from "@core/exercises";
import { maskUrl } from "@core/report";
import { useRef, useState } from "react";
import { Pairs } from "../inspector/parts/Facts.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { RevealButton } from "../inspector/parts/RevealButton.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { usePasswords } from "../inspector/state.ts";
import { useSaved } from "../saved/use-saved.ts";
import { AnswerForm } from "./AnswerForm.tsx";
import { Answer } from "./answers.ts";
import { Feedback } from "./Feedback.tsx";

interface Props {
  readonly number: number;
  readonly question: Question;
  /** Where its answer is saved. */
  readonly savedAs: string;
}

export function QuestionCard({ number, question: whole, savedAs }: Props) {
  const revealed = usePasswords((state) => state.revealed);
  const question = revealed ? whole : maskQuestion(whole);
  const solution = solve(question);
  const isSecret = hasSecret(whole);
  const isLocked = !revealed && needsSecret(whole);
  const [{ given, right } = {}, save] = useSaved(savedAs, Answer);
  const [remark, setRemark] = useState("");
  const status = useRef<HTMLDivElement>(null);
  const { url, other, base, name } = question;
  const { prompt, rule } = wordingOf(question);

  // An answer to a question with a secret may be that secret alone, which no mask would recognize.
  const keep = (next: typeof given, isRight?: boolean) =>
    save({ given: next, right: isRight }, { given: isSecret ? undefined : next && maskUrl(next), right: isRight });
  const check = () => {
    if (given === undefined || "problem" in solution) return;
    const { result, remark } = mark(question, solution, given);
    setRemark(result === "again" ? remark : "");
    if (result === "again") return;
    keep(given, result === "right");
    // The form goes, so the keyboard carries on from the feedback.
    status.current?.focus({ preventScroll: true });
  };

  return (
    <section
      aria-label={`Question ${number}`}
      className="flex break-inside-avoid flex-col gap-2.5 rounded-lg border border-line p-3 @xl:p-4"
    >
      <div className="flex gap-3">
        <span className="number">{number}</span>
        <div className="min-w-0">
          <h3 className="text-lg font-semibold">{prompt}</h3>
          <p className="text-sm text-muted">{rule}</p>
        </div>
      </div>
      {question.note && (
        <p className="wrap-anywhere">
          <Text limit={LONGEST_TEXT}>{question.note}</Text>
        </p>
      )}
      <Pairs
        pairs={{ Base: base || undefined, URL: url, And: other || undefined, Name: name || undefined }}
        className="gap-x-3 gap-y-1 rounded bg-bar px-3 py-2 @xl:[&_dd]:text-lg"
      />
      {isSecret && (
        <p className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
          {isLocked
            ? "The answer depends on a password or token. Reveal it to answer."
            : "This question holds a password or token."}
          <RevealButton />
        </p>
      )}
      {!isLocked && right === undefined && (
        <AnswerForm question={question} given={given} onChange={keep} onCheck={check} />
      )}
      <div ref={status} role="status" tabIndex={-1} className="outline-none empty:-mt-2.5">
        {remark && <Notice>{remark}</Notice>}
        {!isLocked && right !== undefined && "answer" in solution && (
          <Feedback
            id={savedAs}
            question={question}
            solution={solution}
            right={right}
            given={revealed ? given : isSecret ? undefined : given && maskUrl(given)}
          />
        )}
      </div>
    </section>
  );
}
