import { describeArrival, labelOfParser, type ParserId, type ProgramGroup } from "@core/explain";
import type { ReactNode } from "react";
import { Button } from "../../parts/Button.tsx";
import { UrlText } from "../../parts/Text.tsx";
import { pointAt } from "../../pointing.ts";

const AROUND = 48;

function Cut({ input, group: { span } }: { input: string; group: ProgramGroup }) {
  if (span === null) return null;
  return (
    <p className="url text-muted">
      <UrlText limit={AROUND}>{input.slice(0, span.start)}</UrlText>
      <span data-host className="border-b-2 text-host">
        <UrlText>{input.slice(span.start, span.end)}</UrlText>
      </span>
      <UrlText limit={AROUND}>{input.slice(span.end)}</UrlText>
    </p>
  );
}

interface Props {
  readonly input: string;
  readonly groups: readonly ProgramGroup[];
  /** With these two, each program is a button. */
  readonly chosen?: ParserId | null;
  readonly onChoose?: (parser: ParserId) => void;
  /** Stands under the group of the chosen program. */
  readonly children?: ReactNode;
}

export function Groups({ input, groups, chosen, onChoose, children }: Props) {
  return (
    <ul aria-label="Parsers by host" className="divide-y divide-line">
      {groups.map((group, index) => (
        <li
          key={index}
          className="flex flex-col gap-1 py-1.5 first:pt-0"
          onPointerEnter={() => pointAt(group.span ? [group.span] : [], "row")}
          onPointerLeave={() => pointAt([], "row")}
        >
          <p className="flex flex-wrap items-baseline gap-1">
            <b className={`mr-1 ${group.host === "" ? "font-semibold" : "url"}`}>
              <UrlText>{describeArrival(group)}</UrlText>
            </b>
            {group.outcome === "invalid host" && <span className="mr-1 text-sm text-muted">not a valid name</span>}
            {group.standards.map((name) => (
              <span key={name} className="rounded bg-bar px-1.5 text-sm font-semibold">
                {name}
              </span>
            ))}
            {group.parsers.map((parser) =>
              onChoose ? (
                <Button
                  key={parser}
                  className="text-sm"
                  aria-pressed={parser === chosen}
                  onClick={() => onChoose(parser)}
                >
                  {labelOfParser(parser)}
                </Button>
              ) : (
                <span key={parser} className="rounded border border-line px-1.5 text-sm">
                  {labelOfParser(parser)}
                </span>
              ),
            )}
          </p>
          <Cut input={input} group={group} />
          <p className="text-muted">{group.reason}</p>
          {chosen && group.parsers.includes(chosen) && children}
        </li>
      ))}
    </ul>
  );
}
