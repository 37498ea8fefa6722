import { PlaceLink } from "../app/PlaceLink.tsx";
import { usePlace } from "../app/store.ts";
import { Notice } from "../inspector/parts/Notice.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { LESSONS } from "./course.ts";
import { LessonView } from "./LessonView.tsx";
import { Title } from "./Title.tsx";

function Index({ unknown }: { unknown: string }) {
  return (
    <div className="flex flex-col gap-3">
      {unknown !== "" && (
        <Notice>
          There is no lesson called “<Text limit={60}>{unknown}</Text>”. Choose one below.
        </Notice>
      )}
      <Title>Lessons</Title>
      <p className="max-w-3xl">
        How URLs work, by RFC 3986 and by the WHATWG URL Standard. Every example can be edited, and is parsed as you
        type. Each lesson ends with a question: make your prediction, then let the parser answer.
      </p>
      <ol className="grid gap-2 @xl:grid-cols-2 @4xl:grid-cols-3">
        {LESSONS.map(({ id, title, point }, index) => (
          <li key={id}>
            <PlaceLink to={{ topic: id }} className="flex h-full gap-3 rounded border border-line p-3 hover:bg-bar">
              <span className="w-5 shrink-0 text-right text-muted tabular-nums">{index + 1}</span>{" "}
              <span>
                <span className="block font-semibold text-accent">{title}</span>{" "}
                <span className="text-sm text-muted">{point}</span>
              </span>
            </PlaceLink>
          </li>
        ))}
      </ol>
    </div>
  );
}

export default function LessonsPage() {
  const topic = usePlace((state) => state.place.topic);
  const lesson = LESSONS.find(({ id }) => id === topic);
  return (
    <div className="@container">{lesson ? <LessonView key={topic} lesson={lesson} /> : <Index unknown={topic} />}</div>
  );
}
