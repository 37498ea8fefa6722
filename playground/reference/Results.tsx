import { maskUrl } from "@core/report";
import { type ReactNode, useMemo } from "react";
import type { Place } from "../app/address.ts";
import { inInspector } from "../app/in-inspector.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { Value } from "../inspector/parts/Text.tsx";
import { Paragraphs } from "../lessons/Prose.tsx";
import { SectionExample, ToolLink } from "../lessons/SectionView.tsx";
import { type Answer, placeOf, placeTeaching } from "./answers.ts";
import { EntryItem } from "./EntryItem.tsx";
import { Questions } from "./Questions.tsx";
import { search } from "./search.ts";

const PASTED_URL = /^(?:[a-z][a-z\d+.-]*:\/\/|www\.)[^\s/]\S*$|^file:\/\/\/\S+$/i;

interface ResultProps {
  readonly title: string;
  readonly kind: string;
  readonly to: Partial<Place> | undefined;
  readonly children: ReactNode;
  readonly beside?: ReactNode;
}

function Result({ title, kind, to, children, beside }: ResultProps) {
  return (
    <li
      className={`grid grid-cols-1 items-start gap-x-10 gap-y-3 border-t border-line py-4 ${beside ? "@4xl:grid-cols-[5fr_6fr]" : ""}`}
    >
      <div>
        <p className="text-sm text-muted">{kind}</p>
        <h3 className="mb-1 text-lg font-semibold">
          <PlaceLink to={to} className="text-accent hover:underline">
            {title}
          </PlaceLink>
        </h3>
        <div className="flex max-w-3xl flex-col items-start gap-2 leading-relaxed *:max-w-full">{children}</div>
      </div>
      {beside}
    </li>
  );
}

/** The best answer is shown whole, with its example, and the others by their first paragraph. */
function AnswerItem({ answer, best }: { answer: Answer; best: boolean }) {
  if (answer.kind === "entry") return <EntryItem entry={answer.entry} />;
  if (answer.kind !== "section") {
    const [kind, to] = answer.kind === "tool" ? ["Tool", answer.tool.place] : ["Glossary", placeTeaching(answer.name)];
    return (
      <Result title={answer.title} kind={kind} to={to}>
        <Paragraphs>{[answer.text]}</Paragraphs>
      </Result>
    );
  }
  const { section } = answer;
  const { text } = section;
  return (
    <Result
      title={answer.title}
      kind={`Lesson: ${answer.lesson.title}`}
      to={placeOf(answer)}
      beside={best && <SectionExample section={section} />}
    >
      <Paragraphs>{best ? text : text.slice(0, 1)}</Paragraphs>
      {best && <ToolLink section={section} />}
    </Result>
  );
}

export function Results({ query }: { query: string }) {
  const pasted = PASTED_URL.test(query);
  const found = useMemo(() => (pasted ? [] : search(query)), [query, pasted]);
  const count = found.length + Number(pasted);
  return (
    <>
      <p role="status" className="text-muted">
        {count === 0
          ? "Nothing was found. Try other words, or one of these questions."
          : count === 1
            ? "1 result."
            : `${count} results, with the best first.`}
      </p>
      {count === 0 && <Questions />}
      <ul aria-label="Results">
        {pasted && (
          <Result title="Inspect this URL" kind="Tool" to={inInspector({ url: query })}>
            <p>
              See the parts of <Value>{maskUrl(query)}</Value>, where it leads, and whether anything is wrong with it.
            </p>
          </Result>
        )}
        {found.map((answer, index) => (
          <AnswerItem key={answer.id} answer={answer} best={index === 0} />
        ))}
      </ul>
    </>
  );
}
