import { mark, type Question, type Solution } from "@core/exercises";
import { Check, X } from "lucide-react";
import { inInspector } from "../app/in-inspector.ts";
import { DetourLink } from "../app/WayBack.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { AnswerText } from "./AnswerText.tsx";

const LINKS: Record<Solution["view"], string> = {
  steps: "See the step that decides it",
  grammar: "See how RFC 3986 reads it",
  compare: "See the two URLs compared",
  host: "See the host taken apart",
  query: "See the query taken apart",
};

interface Props {
  readonly id: string;
  readonly question: Question;
  readonly solution: Solution;
  readonly right: boolean;
  /** Undefined if it is not to be shown. */
  readonly given: string | null | undefined;
}

export function Feedback({ id, question, solution, right, given }: Props) {
  const { answer, why, view, step } = solution;
  const Icon = right ? Check : X;
  return (
    <div className={`flex gap-2 rounded p-2.5 ${right ? "bg-path/10" : "bg-danger-wash"}`}>
      <Icon aria-hidden className={`mt-0.5 size-5 shrink-0 ${right ? "text-path" : "text-danger"}`} />
      <div className="flex min-w-0 flex-col items-start gap-1 wrap-anywhere">
        <p>
          <b className={right ? "text-path" : "text-danger"}>{right ? "Right." : "Not quite."}</b> The answer:{" "}
          <AnswerText question={question} answer={answer} />
        </p>
        {!right && given !== undefined && (
          <p>
            You answered: <AnswerText question={question} answer={given} />{" "}
            <span className="block">{mark(question, solution, given).remark}</span>
          </p>
        )}
        <p dir="ltr" className="text-muted">
          <Text>{why}</Text>
        </p>
        <DetourLink id={id} to={inInspector({ ...question, view, step })} className="link print:hidden">
          {LINKS[view]}
        </DetourLink>
      </div>
    </div>
  );
}
