import { type ReactNode, useRef } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useIsWide } from "../inspector/parts/use-width.ts";
import { prefer, usePreferences } from "./preferences.ts";

/** In rem. */
const SIDE_BY_SIDE = 62;

/** The table, and beside or under it the detail view, with an edge to drag. */
export function Split({ table, detail }: { table: ReactNode; detail: ReactNode }) {
  const root = useRef<HTMLDivElement>(null);
  const wide = useIsWide(root, SIDE_BY_SIDE);
  const side = wide ? "beside" : "under";
  const share = usePreferences.getState()[side];
  // With room for only one of the two, the detail view gets it. The table keeps the keyboard.
  const cramped = detail && !wide ? "short:*:first:max-h-px! short:*:first:flex-none! short:*:last:flex-1!" : "";
  return (
    <div ref={root} className="min-h-0 flex-1">
      <Group
        id={side}
        orientation={wide ? "horizontal" : "vertical"}
        className={cramped}
        onLayoutChanged={({ detail: size }, { isUserInteraction }) =>
          isUserInteraction && size && prefer({ [side]: size })
        }
      >
        <Panel id="table" minSize="10%" className="flex h-full flex-col">
          {table}
        </Panel>
        {detail && (
          <>
            <Separator
              aria-label="Size of the details"
              className={`bg-edge hover:bg-accent ${wide ? "w-px" : "h-px"}`}
            />
            <Panel id="detail" defaultSize={`${share}%`} minSize="10%" className="flex h-full flex-col">
              {detail}
            </Panel>
          </>
        )}
      </Group>
    </div>
  );
}
