import { showHidden } from "@core/text";
import type { ReactNode } from "react";
import { Button } from "../inspector/parts/Button.tsx";
import { CopyButton } from "../inspector/parts/CopyButton.tsx";
import { savedWork } from "../saved/use-saved.ts";
import type { Progress } from "./answers.ts";
import { Meter } from "./Meter.tsx";

function scoreText(title: string, { marks, right, total }: Progress): string {
  const lines = marks.map(
    (mark, index) => `${index + 1}. ${mark === undefined ? "not answered" : mark ? "right" : "wrong"}`,
  );
  return [`Hrefscope exercise: ${showHidden(title)}`, `Score: ${right} of ${total}`, ...lines].join("\n");
}

/** `children` are the ways onward. */
export function Score({ title, progress, children }: { title: string; progress: Progress; children?: ReactNode }) {
  const { keys, answered, right, total } = progress;
  const startAgain = () => {
    for (const key of keys) savedWork.getState().save(key, undefined);
    scrollTo(0, 0);
  };
  return (
    <section
      aria-label="Score"
      className="flex flex-wrap items-center gap-x-6 gap-y-3 rounded-lg bg-info-wash p-4 print:hidden"
    >
      <div className="mr-auto">
        <h3 className="text-xl font-semibold">
          {answered < total ? "Your score so far" : "Your score"}: {right} of {total}
        </h3>
        <Meter progress={progress} />
      </div>
      <div className="with-primary flex flex-wrap gap-2 *:px-4 *:py-1.5">
        <CopyButton label="Copy the score" name="your result for each question" text={scoreText(title, progress)} />
        <Button onClick={startAgain}>Start again</Button>
        {children}
      </div>
    </section>
  );
}
