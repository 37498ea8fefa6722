import { WRITING } from "../app/address.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { go } from "../app/store.ts";
import { Notice } from "../inspector/parts/Notice.tsx";
import { LESSONS } from "../lessons/course.ts";
import { Title } from "../lessons/Title.tsx";
import { SavedFooter } from "../saved/SavedNotices.tsx";
import { useProgress } from "./answers.ts";
import { LinkForm } from "./LinkForm.tsx";
import { Meter } from "./Meter.tsx";
import { PRACTICE } from "./practice.ts";

function PracticeLink({ id, title, number }: { id: string; title: string; number: number }) {
  const progress = useProgress(id, PRACTICE.get(id));
  return (
    <PlaceLink to={{ topic: id }} className="card h-full">
      <span className="number">{number}</span>{" "}
      <span>
        <span className="block font-semibold text-accent">{title}</span> <Meter progress={progress} />
      </span>
    </PlaceLink>
  );
}

const PANEL = "flex flex-col justify-between gap-2 rounded-lg p-4";

export function Overview({ problem }: { problem?: string }) {
  return (
    <div className="flex flex-col gap-3">
      {problem && <Notice>{problem}</Notice>}
      <Title>Exercises</Title>
      <p className="max-w-3xl">
        Each lesson has a practice set. The parser checks your answers, and shows you the step that explains each one. A
        teacher can also <PlaceLink to={{ topic: WRITING }}>set new questions</PlaceLink>.
      </p>
      <ol aria-label="Practice sets" className="grid gap-2 @xl:grid-cols-2 @4xl:grid-cols-3">
        {LESSONS.map(({ id, title }, index) => (
          <li key={id}>
            <PracticeLink id={id} title={title} number={index + 1} />
          </li>
        ))}
      </ol>
      <div className="grid gap-2 @2xl:grid-cols-2">
        <section className={`${PANEL} items-start bg-info-wash`}>
          <h3 className="text-lg font-semibold">Write your own</h3>
          <p>
            Choose some URLs, and a question for each. Hrefscope works out the answers, and gives you one link for your
            class.
          </p>
          <PlaceLink to={{ topic: WRITING }} className="primary">
            Write an exercise
          </PlaceLink>
        </section>
        <section className={`${PANEL} bg-bar`}>
          <h3 className="text-lg font-semibold">Open one that you were sent</h3>
          <p>If a link does not open by itself, paste it here. It works in any copy of Hrefscope, also offline.</p>
          <LinkForm action="Open" onSet={(_, topic) => void go({ topic })} />
        </section>
      </div>
      <SavedFooter />
    </div>
  );
}
