import { useEffect } from "react";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { hrefFor, usePlace } from "../app/store.ts";
import { SpecLink } from "../inspector/parts/SpecLink.tsx";
import { LESSONS } from "./course.ts";
import type { Lesson, Section } from "./lesson.ts";
import { Practice } from "./Practice.tsx";
import { Prediction } from "./Prediction.tsx";
import { SECTION, SectionView, showSection } from "./SectionView.tsx";
import { Title } from "./Title.tsx";
import "./print.css";

function Neighbour({ lesson, rel }: { lesson: Lesson | undefined; rel: "prev" | "next" }) {
  if (lesson === undefined) return <span />;
  return (
    <PlaceLink
      to={{ topic: lesson.id, step: 0 }}
      rel={rel}
      className={`rounded-lg border border-line px-4 py-3 hover:bg-bar ${rel === "next" ? "text-right" : ""}`}
    >
      <span className="caption block">{rel === "next" ? "Next" : "Previous"}</span>{" "}
      <span className="font-semibold text-accent">{lesson.title}</span>
    </PlaceLink>
  );
}

function Contents({ sections }: { sections: readonly Section[] }) {
  return (
    <nav aria-label="In this lesson" className="rounded-lg bg-bar px-4 py-3 print:hidden">
      <ol className="list-decimal pl-5 text-sm marker:text-muted">
        {sections.map(({ heading }, index) => (
          <li key={heading}>
            <a
              href={hrefFor({ step: index + 1 })}
              className="block py-[3px] text-accent hover:underline"
              onClick={() => showSection(index + 1)}
            >
              {heading}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function LessonView({ lesson }: { lesson: Lesson }) {
  const index = LESSONS.indexOf(lesson);
  const step = usePlace(({ place }) => place.step);
  useEffect(() => showSection(step), [step]);
  return (
    <article className="lesson pb-6 print:pb-0">
      <header className="grid grid-cols-1 items-center gap-x-10 gap-y-4 pt-2 pb-7 @4xl:grid-cols-[5fr_6fr] print:pb-4">
        <div className="flex flex-col gap-2">
          <p className="text-sm text-muted">
            <span className="print:hidden">
              <PlaceLink to={{ topic: "", step: 0 }}>All lessons</PlaceLink> ·{" "}
            </span>
            Lesson {index + 1} of {LESSONS.length}
          </p>
          <Title>{lesson.title}</Title>
          <p className="text-lg text-muted">{lesson.point}</p>
        </div>
        <Contents sections={lesson.sections} />
      </header>
      {lesson.sections.map((section, at) => (
        <SectionView key={section.heading} section={section} number={at + 1} />
      ))}
      <section className={SECTION}>
        <Prediction question={lesson.question} />
      </section>
      <footer className="flex flex-col gap-5">
        <Practice lesson={lesson.id} />
        <nav aria-label="Lessons" className="grid grid-cols-2 gap-3 print:hidden">
          <Neighbour lesson={LESSONS[index - 1]} rel="prev" />
          <Neighbour lesson={LESSONS[index + 1]} rel="next" />
        </nav>
        <div className="break-inside-avoid text-sm">
          <h3 className="caption mb-1">Sources</h3>
          <ul className="flex flex-wrap gap-x-4 gap-y-1.5">
            {lesson.sources.map(({ label, href }) => (
              <li key={href}>
                <SpecLink href={href}>{label}</SpecLink>
              </li>
            ))}
          </ul>
        </div>
      </footer>
    </article>
  );
}
