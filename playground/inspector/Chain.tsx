import { describeHop, type Hop, labelFor, type Report } from "@core/report";
import { Button } from "./parts/Button.tsx";
import { toneOf } from "./parts/Severity.tsx";
import { Value } from "./parts/Text.tsx";

const LONGEST = 90;

function Impact({ hop: { severity, impact }, isDoubt }: { hop: Hop; isDoubt: boolean }) {
  if (severity === null || impact === "untidy" || impact === "note") return null;
  return <b className={`text-sm ${toneOf(severity)}`}>{impact === "deceptive" && isDoubt ? "similar name" : impact}</b>;
}

/** The links inside a link, each under the one that holds it. `onOpen` gets the index of the one to inspect. */
export function Chain({ report: { chain, findings }, onOpen }: { report: Report; onOpen: (index: number) => void }) {
  const isDoubt = !findings.some((finding) => labelFor(finding) === "deceptive");
  return (
    <ol aria-label="Links inside this one" className="flex flex-col gap-0.5">
      {chain.map((hop, index) => (
        <li key={index} className="flex items-baseline gap-1.5" style={{ paddingLeft: `${(hop.depth - 1) * 1.2}em` }}>
          <span aria-hidden className="text-muted">
            {hop.relation === "mention" ? "┄" : "↳"}
          </span>
          <span className="min-w-0 flex-1">
            <span className="text-muted">{describeHop(hop)}</span>{" "}
            <Value limit={Math.max(LONGEST, 2 * (hop.host?.length ?? 0) + 20)}>{hop.url}</Value>{" "}
            {hop.wrapper && <span className="text-sm whitespace-nowrap text-muted">through {hop.wrapper} </span>}
            <Impact hop={hop} isDoubt={isDoubt} />
          </span>
          <Button className="shrink-0 text-sm" onClick={() => onOpen(index)}>
            Inspect<span className="sr-only"> inner link {index + 1}</span>
          </Button>
        </li>
      ))}
    </ol>
  );
}
