import { inspect, maskPasswords } from "@core/report";
import { useMemo, useState } from "react";
import { SideBySide } from "../inspector/parses/SideBySide.tsx";
import { Anatomy } from "../inspector/picture/Anatomy.tsx";
import { useMask, type View } from "../inspector/state.ts";
import { UrlField } from "../inspector/UrlField.tsx";
import { Views } from "../inspector/Views.tsx";
import { EmbeddedSummary, ROOM } from "./EmbeddedSummary.tsx";
import { go, usePlace } from "./store.ts";

/** These views show the input themselves, and need the height. */
const WITHOUT_PICTURE: readonly View[] = ["steps", "grammar", "compare", "parses"];

/** One example for a slide, or the view that its link names. It ignores the settings, so that everyone sees the same. */
export default function EmbeddedExample() {
  const place = usePlace((state) => state.place);
  const { url, base, text, view, pinned } = place;
  const mask = useMask(maskPasswords);
  const report = useMemo(() => mask(inspect(url, { base, text })), [url, base, text, mask]);
  // The field stays when someone empties it.
  const [hasBase, setHasBase] = useState(false);
  if (base !== "" && !hasBase) setHasBase(true);
  return (
    // A tab of the inspector may hold a second view, for which a frame has no room.
    <div className="@container flex flex-col gap-2 [&_[data-view]~[data-view]]:hidden [&_.growing]:after:max-h-14">
      <UrlField label="URL" value={url} onChange={(typed) => go({ url: typed, step: 0 }, "typing")} />
      {hasBase && <UrlField label="Base" value={base} onChange={(typed) => go({ base: typed, step: 0 }, "typing")} />}
      {!WITHOUT_PICTURE.includes(view) && (
        <div className="flex py-1 [--picture-size:2.2em]">
          <Anatomy report={report} room={url.length > ROOM ? ROOM : undefined} />
        </div>
      )}
      {view === "errors" && !pinned ? (
        <EmbeddedSummary report={report} />
      ) : view === "parses" ? (
        <SideBySide report={report} limit={undefined} />
      ) : (
        <Views view={view} report={report} state={place} encoding={undefined} onChange={go} />
      )}
    </div>
  );
}
