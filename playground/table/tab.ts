import type { Occurrence, Place } from "@core/page";
import { type ComponentType, createContext } from "react";
import type { PageSelectors, Selection } from "./model/protocol.ts";

/** What only a live tab adds to the table. Pasted text and files have none. */
export interface Tab {
  /** These start and end the toolbar. In its menu, buttons show their names. */
  readonly Controls: ComponentType;
  readonly Actions: ComponentType<{ labelled: boolean }>;
  /** Stands after the counts. */
  readonly Status: ComponentType;
  readonly RequestActions: ComponentType<{ selection: Selection }>;
  /** For the context menu of a link that has an element. Enter or a double click runs the first. */
  readonly elementActions: readonly { readonly label: string; run(occurrence: Occurrence): void }[];
  /** What a click on a link's source does. */
  readonly placeAction: { readonly verb: string; run(place: Place): void };
  /** The pointer is on a link, or has left it. */
  point(occurrence: Occurrence | null): void;
  checkSelected(): void;
  /** Looks for the sources of the selected links, or else of the problems that an export would hold. */
  findSources(selected: boolean): Promise<void>;
  askSelectors(): Promise<PageSelectors>;
}

export const TabContext = createContext<Tab | null>(null);
