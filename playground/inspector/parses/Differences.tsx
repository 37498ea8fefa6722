import { changedStretch } from "@core/text";
import diff from "fast-diff";
import { Fragment } from "react";
import { UrlText } from "../parts/Text.tsx";
import type { Props } from "./Changed.tsx";

/** Past this, comparing would cost a keystroke its time. */
const LONGEST_COMPARED = 400;

type Run = readonly [changed: boolean, text: string];

function runsOf(before: string, after: string): Run[] {
  if (before.length + after.length <= 2 * LONGEST_COMPARED) {
    const runs: Run[] = [];
    for (const [kind, text] of diff(before, after, undefined, true)) {
      if (kind === diff.DELETE) continue;
      const changed = kind === diff.INSERT;
      // The two sides of a deletion are one run.
      runs.push([changed, (runs.at(-1)?.[0] === changed ? (runs.pop()?.[1] ?? "") : "") + text]);
    }
    return runs;
  }
  const { start = 0, end = 0 } = changedStretch(before, after).after[0] ?? {};
  return [
    [false, after.slice(0, start)],
    [true, after.slice(start, end)],
    [false, after.slice(end)],
  ];
}

/** What the two texts share gives way first. */
export default function Differences({ text, other, limit }: Props) {
  const runs = runsOf(other, text);
  const each = limit === undefined || text.length <= limit ? undefined : Math.max(12, Math.round(limit / runs.length));
  return (
    <span className="url">
      {runs.map(([changed, run], index) => {
        const drawn = <UrlText limit={each}>{changed ? run.replaceAll(" ", "␣") : run}</UrlText>;
        return changed ? (
          <mark key={index} className="rounded-xs bg-chosen text-ink underline decoration-accent underline-offset-2">
            {drawn}
          </mark>
        ) : (
          <Fragment key={index}>{drawn}</Fragment>
        );
      })}
    </span>
  );
}
