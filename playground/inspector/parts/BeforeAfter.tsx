import type { Changes } from "@core/text";
import { Pairs } from "./Facts.tsx";
import { MarkedUrl } from "./MarkedUrl.tsx";

/** A text above what became of it, with the changes boxed in both. */
export function BeforeAfter({ before, after, changes }: { before: string; after: string; changes: Changes }) {
  const pairs = {
    before: <MarkedUrl text={before} spans={changes.before} />,
    after: <MarkedUrl text={after} spans={changes.after} />,
  };
  return <Pairs pairs={pairs} className="gap-y-0.5" />;
}
