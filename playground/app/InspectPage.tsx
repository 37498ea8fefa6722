import { inspect } from "@core/report";
import { useMemo } from "react";
import { Inspector } from "../inspector/Inspector.tsx";
import { useSettings } from "../inspector/settings/store.ts";
import { EXAMPLES } from "./examples.ts";
import { go, usePlace } from "./store.ts";

function Examples() {
  return (
    <div className="mb-3 flex items-baseline gap-2">
      <span className="caption w-10 shrink-0">Try</span>
      <div className="flex gap-1 overflow-x-auto text-sm">
        {EXAMPLES.map(({ label, url, base = "", view = "errors" }) => (
          <button
            key={label}
            type="button"
            className="button shrink-0 rounded-full px-2.5"
            onClick={() => go({ url, base, view, step: 0 })}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

export function InspectPage() {
  const place = usePlace((state) => state.place);
  const { protect, rules } = useSettings((state) => state.settings);
  const report = useMemo(
    () => inspect(place.url, { base: place.base, protect, rules }),
    [place.url, place.base, protect, rules],
  );
  return (
    <>
      <Examples />
      <Inspector report={report} state={place} onChange={go} />
    </>
  );
}
