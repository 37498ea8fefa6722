import { asAsked, hasSecret, wordingOf } from "@core/exercises";
import { RevealButton } from "../../inspector/parts/RevealButton.tsx";
import { Text } from "../../inspector/parts/Text.tsx";
import { usePasswords } from "../../inspector/state.ts";
import { SecretLeftOut } from "../../saved/SavedNotices.tsx";
import { AnswerText } from "../AnswerText.tsx";
import { answerInLink, type DraftQuestion, isBlank } from "./draft.ts";

/** The answer that a teacher sees while writing, or why there is none. */
export function Outcome({ question }: { question: DraftQuestion }) {
  const revealed = usePasswords((state) => state.revealed);
  const solution = answerInLink(question, revealed);
  return (
    <>
      {question.masked && JSON.stringify(question).includes("*") && <SecretLeftOut />}
      <div role="status">
        {"answer" in solution ? (
          <p className="rounded bg-path/10 px-2.5 py-1.5">
            <span className="text-muted">{wordingOf(question).prompt}</span>{" "}
            <AnswerText question={question} answer={solution.answer} />
          </p>
        ) : isBlank(question) ? (
          <p className="rounded bg-bar px-2.5 py-1.5 text-muted">Type a URL, and its answer appears here.</p>
        ) : (
          <p className="rounded bg-warning-wash px-2.5 py-1.5 wrap-anywhere">
            <b className="text-warning">No answer yet.</b> <Text>{solution.problem}</Text>
          </p>
        )}
      </div>
      {hasSecret(asAsked(question)) && (
        <p className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
          {revealed
            ? "Everyone who gets the link can read this password or token."
            : "The link leaves out this password or token."}
          <RevealButton />
        </p>
      )}
    </>
  );
}
