import type { Report } from "@core/report";
import type { InspectorState, OnChange } from "../state.ts";

export interface ViewProps {
  /** What to show: passwords are masked unless they are revealed. */
  readonly report: Report;
  /** What to change: the texts as they really are. */
  readonly state: InspectorState;
  readonly encoding: string | undefined;
  readonly onChange: OnChange;
}
