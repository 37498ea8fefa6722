import { useMemo } from "react";
import { WRITING } from "../app/address.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { usePlace } from "../app/store.ts";
import { LESSONS } from "../lessons/course.ts";
import { keyFor } from "../saved/key.ts";
import { SavingProblem } from "../saved/SavedNotices.tsx";
import { Overview } from "./Overview.tsx";
import { PRACTICE } from "./practice.ts";
import { SetView } from "./SetView.tsx";
import { fromTopic, isSet, maskSet } from "./set.ts";
import { Writer } from "./writing/Writer.tsx";

function SharedSet({ topic }: { topic: string }) {
  const set = useMemo(() => {
    const found = fromTopic(topic);
    if ("problem" in found) return found;
    const masked = maskSet(found);
    return { id: keyFor("set", masked), title: masked.title.trim() || "Exercise", questions: found.questions };
  }, [topic]);
  if ("problem" in set) return <Overview problem={set.problem} />;
  return <SetView {...set} origin="The person who made this link wrote its title, URLs and notes." />;
}

function PracticeSet({ topic }: { topic: string }) {
  const index = LESSONS.findIndex(({ id }) => id === topic);
  const [lesson, next, questions] = [LESSONS[index], LESSONS[index + 1], PRACTICE.get(topic)];
  if (!lesson || !questions) return <Overview problem="This link names no exercise. Choose one below." />;
  const origin = <PlaceLink to={{ page: "lessons", topic, step: 0 }}>Read lesson {index + 1}</PlaceLink>;
  const onward = next && (
    <PlaceLink to={{ page: "lessons", topic: next.id, step: 0 }} className="button hover:bg-bar">
      Next lesson
    </PlaceLink>
  );
  return (
    <SetView id={topic} title={`Practice: ${lesson.title}`} questions={questions} origin={origin} onward={onward} />
  );
}

export default function ExercisesPage() {
  const topic = usePlace((state) => state.place.topic);
  const NamedSet = isSet(topic) ? SharedSet : PracticeSet;
  return (
    <div className="@container">
      <SavingProblem />
      {topic === "" ? <Overview /> : topic === WRITING ? <Writer /> : <NamedSet key={topic} topic={topic} />}
    </div>
  );
}
