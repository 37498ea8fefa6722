import { destinationOf } from "@core/explain";
import { inspect, inspectSyntax, maskEmbedded } from "@core/report";
import { memo, useMemo } from "react";
import { Inspector } from "../inspector/Inspector.tsx";
import { Lead } from "../inspector/Lead.tsx";
import { Tries } from "../inspector/parts/choices.tsx";
import { useSettings } from "../inspector/settings/store.ts";
import { TablesMissing, useTables } from "./deferred-tables.ts";
import { EXAMPLES } from "./examples.ts";
import { inInspector } from "./in-inspector.ts";
import { go, usePlace } from "./store.ts";

const Examples = memo(() => (
  <Tries items={EXAMPLES} className="mb-2 overflow-x-auto" onPick={(example) => go(inInspector(example))} />
));

/** A longer URL needs the room of the heading. */
const LONG = 110;
const CHECKING = "Checking the host…";
const FAILED = "The host could not be checked, because a part of the playground did not load. Reload the page.";

export function InspectPage() {
  const place = usePlace((state) => state.place);
  const { protect, rules } = useSettings((state) => state.settings);
  const tables = useTables((state) => state.status);
  const { url, base, text } = place;
  const { report, destination, waiting } = useMemo(() => {
    try {
      const report = inspect(url, { base, protect, rules, text });
      return { report, destination: destinationOf(report, protect), waiting: undefined };
    } catch (error) {
      if (!(error instanceof TablesMissing)) throw error;
      return {
        report: inspectSyntax(url, { base }),
        destination: null,
        waiting: tables === "failed" ? FAILED : CHECKING,
      };
    }
  }, [url, base, text, protect, rules, tables]);
  return (
    <div className="[--picture-label:1rem] [--picture-size:2.8em] max-sm:[--picture-lines:1.9] max-sm:[--picture-size:1.55em]">
      <h2 className={url.length > LONG ? "sr-only" : "mb-2 leading-snug sm:text-lg"}>
        <b className="font-semibold">Take any URL apart.</b>{" "}
        <span className="text-muted">
          See what each part does, how browsers and other programs read it, and where it really leads.
        </span>
      </h2>
      <Examples />
      <Inspector
        report={report}
        waiting={waiting}
        lead={<Lead destination={destination} text={maskEmbedded(text)} />}
        state={place}
        onChange={go}
      />
    </div>
  );
}
