import type { Report } from "../../../core/inspect/report.ts";
import type { InspectorState, OnChange } from "../state.ts";

export interface ViewProps {
  /** What to show: passwords are masked unless they are revealed. */
  readonly report: Report;
  /** What to change: the texts as they really are. */
  readonly state: InspectorState;
  readonly encoding: string | undefined;
  readonly onChange: OnChange;
}
