import { explainJoin } from "@core/explain";
import type { Report } from "@core/report";
import { maskUrl } from "@core/report";
import { Button } from "./parts/Button.tsx";
import { Value } from "./parts/Text.tsx";
import { useMask } from "./state.ts";

interface Props {
  /** The Report as it is shown, in which secrets may be masked. */
  readonly report: Report;
  readonly full: Report;
  readonly onUse: (url: string, base: string) => void;
}

/** What the link keeps and drops of its base, and the spelling that keeps the path. */
export default function JoinNote({ report, full, onUse }: Props) {
  const mask = useMask(maskUrl);
  const join = explainJoin(report.input, report.base);
  if (join === null) return null;
  const real = join.spelling && explainJoin(full.input, full.base)?.spelling;
  return (
    <section aria-label="Join with the base" className="border-l-4 border-line px-2.5 text-sm wrap-anywhere">
      <p dir="ltr" className="text-muted">
        {join.summary}
      </p>
      {join.spelling && real && (
        <p dir="ltr">
          {join.spelling.advice} That gives <Value limit={90}>{mask(join.spelling.href)}</Value>{" "}
          <Button onClick={() => onUse(real.input, real.base)}>Use this spelling</Button>
        </p>
      )}
    </section>
  );
}
