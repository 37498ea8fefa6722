import type { LinkFacts } from "@core/explain";
import { Group } from "../../parts/Facts.tsx";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { SpecLink } from "../../parts/SpecLink.tsx";

export function Rules({ scheme: { name, rfc, rules } }: { scheme: NonNullable<LinkFacts["scheme"]> }) {
  return (
    <Group title={`Rules of ${name}`}>
      <ul className="flex flex-col gap-0.5">
        {rules.map(({ rule: { message }, met }) => (
          <li key={message} className="flex items-baseline gap-1.5">
            <span aria-hidden className="w-[1.1em] shrink-0 text-center text-muted">
              {met ? "•" : <SeverityIcon severity="warning" labelled={false} />}
            </span>
            <span className={met ? "text-muted" : ""}>
              {met ? <span className="sr-only">Met: </span> : <b className="text-warning">Broken: </b>}
              {message}
            </span>
          </li>
        ))}
      </ul>
      <p className="text-sm">
        <SpecLink href={`https://www.rfc-editor.org/rfc/rfc${rfc}`}>RFC {rfc}</SpecLink>
      </p>
    </Group>
  );
}
