import { changedSpans } from "../../../core/text/divergence.ts";
import { MarkedUrl } from "./MarkedUrl.tsx";

/** A text above what became of it, with the changed stretch boxed in both. */
export function BeforeAfter({ before, after }: { before: string; after: string }) {
  const spans = changedSpans(before, after);
  return (
    <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-2 gap-y-0.5">
      <dt className="text-sm text-muted">before</dt>
      <dd>
        <MarkedUrl text={before} span={spans?.[0]} />
      </dd>
      <dt className="text-sm text-muted">after</dt>
      <dd>
        <MarkedUrl text={after} span={spans?.[1]} />
      </dd>
    </dl>
  );
}
