import { SCOPES, type TableView } from "@core/page";
import type { Label } from "@core/report";
import { countOf } from "@core/text";
import { type ReactNode, use } from "react";
import { changeView, useLinkTable } from "./client.ts";
import { ImpactIcon } from "./LineCells.tsx";
import type { Snapshot } from "./model/protocol.ts";
import { TabContext } from "./tab.ts";

const COUNTED = ["deceptive", "similar name", "broken", "insecure", "untidy"] as const;
/** Without its own border, a browser draws the bar in green. */
export const PROGRESS = "mx-1 h-3 w-20 shrink-0 accent-accent [border:revert]";
const SCOPE_LABELS = { problems: "Problems", all: "All links", domains: "Domains" };
const OUTCOMES = [
  { outcome: "works", one: "works", many: "work", which: "that work" },
  { outcome: "unchecked", one: "not checked", many: "not checked", which: "that are not checked" },
] as const;

interface CountProps {
  readonly count: number;
  readonly pressed: boolean;
  /** Ends the sentence "Show only the links…". */
  readonly which: string;
  /** What a press changes. */
  readonly patch: Partial<TableView>;
  readonly children: ReactNode;
}

function Count({ count, pressed, which, patch, children }: CountProps) {
  if (count === 0 && !pressed) return null;
  return (
    <button
      type="button"
      className="h-[24px] rounded px-1 tabular-nums hover:bg-line/60 aria-pressed:bg-chosen"
      aria-pressed={pressed}
      title={`Show only the links ${which}`}
      onClick={() => changeView(patch)}
    >
      {children}
    </button>
  );
}

function Counts({ snapshot: { summary } }: { snapshot: Snapshot }) {
  const { impacts, outcome: chosen, ignored } = useLinkTable((state) => state.view);
  const toggled = (impact: Label) =>
    impacts.includes(impact) ? impacts.filter((other) => other !== impact) : [...impacts, impact];
  return (
    <>
      {COUNTED.map((impact) => (
        <Count
          key={impact}
          count={summary.impacts[impact]}
          pressed={impacts.includes(impact)}
          which={`marked "${impact}"`}
          patch={{ impacts: toggled(impact) }}
        >
          <ImpactIcon
            severity={summary.dangerous.includes(impact) ? "danger" : "warning"}
            impact={impact === "similar name" ? "deceptive" : impact}
            labelled={false}
          />{" "}
          {countOf(summary.impacts[impact], impact, impact === "similar name" ? "similar names" : impact)}
        </Count>
      ))}
      {use(TabContext) &&
        OUTCOMES.map(({ outcome, one, many, which }) => (
          <Count
            key={outcome}
            count={summary.outcomes[outcome]}
            pressed={outcome === chosen}
            which={which}
            patch={{ outcome: outcome === chosen ? "" : outcome }}
          >
            {countOf(summary.outcomes[outcome], one, many)}
          </Count>
        ))}
      <Count count={summary.ignored} pressed={ignored} which="with an ignored finding" patch={{ ignored: !ignored }}>
        <span className="text-muted">{countOf(summary.ignored, "ignored", "ignored")}</span>
      </Count>
    </>
  );
}

interface Props {
  readonly scanning: boolean | undefined;
  readonly blocked: boolean | undefined;
  /** A part could not be read. */
  readonly isPartial: boolean;
  /** Nothing at all is missing, or still to come. */
  readonly isWhole: boolean;
}

function describe({ summary, scope, matching, elsewhere }: Snapshot, { isPartial, isWhole }: Props, isTab: boolean) {
  const isCalm = isWhole && COUNTED.every((impact) => summary.impacts[impact] === 0);
  // In a tab the count of unchecked links follows, and says it all.
  const unchecked = isTab ? "" : ", no problems in their text. None was requested";
  const calm = !isCalm ? "" : summary.outcomes.unchecked > 0 ? unchecked : ", no problems";
  const parties = `, ${countOf(summary.thirdParties, "third party", "third parties")}`;
  const shown = matching + elsewhere === summary.links ? "" : ` · ${matching.toLocaleString("en-US")} shown`;
  return (
    countOf(summary.links, "link") + (isPartial ? ", not all was read" : scope === "domains" ? parties : calm) + shown
  );
}

/** What is wrong with the page, in numbers that filter, and the three ways to list it. */
export function StatusBar(props: Props) {
  const { scanning, blocked } = props;
  const tab = use(TabContext);
  const snapshot = useLinkTable((state) => state.snapshot);
  const busy = (useLinkTable((state) => state.busy) || scanning || snapshot === null) && !blocked;
  const counted = snapshot !== null && (snapshot.summary.links > 0 || !busy);
  return (
    <div className="flex shrink-0 flex-wrap items-center border-b border-line px-1 whitespace-nowrap">
      <fieldset aria-label="List" className="mr-1 flex">
        {SCOPES.map((scope) => (
          <button
            key={scope}
            type="button"
            aria-pressed={scope === snapshot?.scope}
            className="min-h-[24px] border-b-2 border-[transparent] px-2 text-muted hover:bg-bar aria-pressed:border-accent aria-pressed:text-accent"
            onClick={() => changeView({ scope })}
          >
            {SCOPE_LABELS[scope]}
          </button>
        ))}
      </fieldset>
      <div role="status" aria-busy={busy} className="contents">
        <b className="px-1.5 font-semibold">
          {blocked ? "Not scanned" : counted ? describe(snapshot, props, tab !== null) : "Scanning…"}
        </b>{" "}
        {snapshot && <Counts snapshot={snapshot} />}
      </div>
      {busy && <progress aria-label="Scanning" className={PROGRESS} />}
      {tab && <tab.Status />}
    </div>
  );
}
