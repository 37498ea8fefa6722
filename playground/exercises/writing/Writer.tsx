import { BLANK_QUESTION } from "@core/exercises";
import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../inspector/parts/Button.tsx";
import { IconButton } from "../../inspector/parts/IconButton.tsx";
import { useSaved } from "../../saved/use-saved.ts";
import { Heading } from "../Heading.tsx";
import { LinkForm } from "../LinkForm.tsx";
import { type ExerciseSet, LONGEST_TITLE, MOST_QUESTIONS } from "../set.ts";
import { type Draft, DraftShape, EMPTY_DRAFT, isBlank, storable } from "./draft.ts";
import { Handout } from "./Handout.tsx";
import { QuestionEditor } from "./QuestionEditor.tsx";

export function Writer() {
  const [draft = EMPTY_DRAFT, save] = useSaved("draft", DraftShape);
  const { title, questions } = draft;
  /** The draft as it was, for as long as the last change is a removal. */
  const [beforeRemoval, setBeforeRemoval] = useState<Draft>();
  const list = useRef<HTMLDivElement>(null);

  const change = (patch: Partial<Draft>, isRemoval = false) => {
    const next = { ...draft, ...patch };
    save(next, storable(next));
    setBeforeRemoval(isRemoval ? draft : undefined);
  };
  const changeAndFocus = (next: Draft["questions"], index: number) => {
    flushSync(() => change({ questions: next }));
    list.current?.children[index]?.querySelector("textarea")?.focus();
  };
  const add = () => {
    // The questions of a set are often of one kind.
    const { ask, standard } = questions.at(-1) ?? BLANK_QUESTION;
    changeAndFocus([...questions, { ...BLANK_QUESTION, ask, standard }], questions.length);
  };
  const move = (from: number, to: number) =>
    changeAndFocus(questions.toSpliced(from, 1).toSpliced(to, 0, ...questions.slice(from, from + 1)), to);
  const append = (set: ExerciseSet) => {
    const all = [...questions.filter((each) => !isBlank(each)), ...set.questions];
    if (all.length > MOST_QUESTIONS) return `An exercise may have up to ${MOST_QUESTIONS} questions.`;
    change({ title: title || set.title, questions: all });
    return undefined;
  };

  return (
    <article className="mx-auto flex max-w-4xl flex-col gap-3">
      <Heading title="Write an exercise">
        Choose a question for each URL, and the parser gives the answer. Your draft stays in this browser.
      </Heading>
      <input
        aria-label="Title"
        placeholder="Title, such as “Week 3: relative links”"
        className="field px-2.5 py-1.5 text-lg"
        maxLength={LONGEST_TITLE}
        value={title}
        onChange={({ target }) => change({ title: target.value })}
      />
      <div ref={list} className="flex flex-col gap-3">
        {questions.map((question, index) => (
          <QuestionEditor
            key={index}
            number={index + 1}
            question={question}
            onChange={(next) => change({ questions: questions.with(index, next) })}
          >
            <IconButton icon={ArrowUp} label="Move up" disabled={index === 0} onClick={() => move(index, index - 1)} />
            <IconButton
              icon={ArrowDown}
              label="Move down"
              disabled={index === questions.length - 1}
              onClick={() => move(index, index + 1)}
            />
            <IconButton
              icon={Trash2}
              label="Remove"
              onClick={() => change({ questions: questions.toSpliced(index, 1) }, true)}
            />
          </QuestionEditor>
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-2 [&>button]:px-4 [&>button]:py-1.5">
        <Button className="font-semibold text-accent" disabled={questions.length >= MOST_QUESTIONS} onClick={add}>
          {questions.length < MOST_QUESTIONS ? "Add a question" : `${MOST_QUESTIONS} questions is the limit`}
        </Button>
        <Button className="ml-auto" onClick={() => change(EMPTY_DRAFT, true)}>
          Start a new exercise
        </Button>
      </div>
      {beforeRemoval && (
        <p
          role="status"
          className="sticky bottom-3 flex items-center gap-3 self-center rounded-full border border-edge bg-bar px-4 py-1.5"
        >
          Removed.
          <button type="button" className="link" onClick={() => change(beforeRemoval)}>
            Undo
          </button>
        </p>
      )}
      <Handout draft={draft} />
      <details>
        <summary className="mb-2 text-muted">Add the questions of an earlier exercise or a practice set</summary>
        <LinkForm action="Add them" onSet={append} />
      </details>
    </article>
  );
}
