import type { Changes } from "@core/text";
import { MarkedUrl } from "./MarkedUrl.tsx";

/** A text above what became of it, with the changes boxed in both. */
export function BeforeAfter({ before, after, changes }: { before: string; after: string; changes: Changes }) {
  return (
    <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-2 gap-y-0.5">
      <dt className="text-sm text-muted">before</dt>
      <dd>
        <MarkedUrl text={before} spans={changes.before} />
      </dd>
      <dt className="text-sm text-muted">after</dt>
      <dd>
        <MarkedUrl text={after} spans={changes.after} />
      </dd>
    </dl>
  );
}
