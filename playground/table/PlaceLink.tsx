import { describeFully, describePlace, type Place } from "@core/page";
import { createContext, use } from "react";
import { Text } from "../inspector/parts/Text.tsx";

/** What a click on a place does, and the word for that. Only a tab has places. */
export const PlaceAction = createContext({ verb: "Open", run: (_: Place) => {} });

/** `inGrid` keeps it out of the tab order, since the grid is one stop and the details have the same link. */
export function PlaceLink({ place, inGrid = false }: { place: Place; inGrid?: boolean }) {
  const { verb, run } = use(PlaceAction);
  const text = <Text limit={80}>{describePlace(place)}</Text>;
  if (place.file === "") return <span className="text-muted">{text}</span>;
  return (
    <button
      type="button"
      tabIndex={inGrid ? -1 : 0}
      className={`link max-w-full truncate ${inGrid ? "align-bottom" : "block min-h-[24px]"}`}
      title={`${verb} ${describeFully(place)}`}
      onClick={(event) => {
        event.stopPropagation();
        run(place);
      }}
    >
      {text}
    </button>
  );
}
