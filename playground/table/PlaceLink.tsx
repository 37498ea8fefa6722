import { describeFully, describePlace, type Place } from "@core/page";
import { use } from "react";
import { Text } from "../inspector/parts/Text.tsx";
import { TabContext } from "./tab.ts";

/** `inGrid` keeps it out of the tab order, since the grid is one stop and the details have the same link. */
export function PlaceLink({ place, inGrid = false }: { place: Place; inGrid?: boolean }) {
  const action = use(TabContext)?.placeAction;
  const text = <Text limit={80}>{describePlace(place)}</Text>;
  if (place.file === "" || !action) return <span className="text-muted">{text}</span>;
  return (
    <button
      type="button"
      tabIndex={inGrid ? -1 : 0}
      className={`link max-w-full truncate ${inGrid ? "align-bottom" : "block min-h-[24px]"}`}
      title={`${action.verb} ${describeFully(place)}`}
      onClick={(event) => {
        event.stopPropagation();
        action.run(place);
      }}
    >
      {text}
    </button>
  );
}
