import type { Scope, SortKey } from "@core/page";
import type { CSSProperties } from "react";
import { usePreferences } from "./preferences.ts";

export interface Column {
  readonly key: SortKey;
  readonly label: string;
  readonly className: string;
  readonly style?: CSSProperties | undefined;
}

/** The link takes what the others leave. They drop out as the table narrows. */
const COLUMNS: readonly Column[] = [
  { key: "severity", label: "Severity", className: "w-[26px] shrink-0" },
  { key: "url", label: "Link", className: "min-w-24 flex-[6]" },
  { key: "status", label: "Status", className: "w-31 shrink-0 @max-sm:hidden" },
  { key: "cause", label: "Finding", className: "min-w-0 flex-[3] @max-xl:hidden" },
  { key: "host", label: "Host", className: "min-w-0 flex-[2.2] @max-6xl:hidden" },
  { key: "element", label: "Element", className: "w-22 shrink-0 @max-4xl:hidden" },
  { key: "text", label: "Text", className: "min-w-0 flex-[2] @max-2xl:hidden" },
  { key: "page", label: "Page", className: "min-w-0 flex-[2]" },
  { key: "written", label: "Source", className: "min-w-20 flex-[3]" },
  { key: "count", label: "Count", className: "w-16 shrink-0 text-right" },
];

/** In pixels: room for "1,200 not checked". */
const TOTALS_WIDTH = 124;

/** Those of these keys, as wide as the user has made them. */
export function useColumns(keys: readonly SortKey[], scope: Scope): Column[] {
  const widths = usePreferences((state) => state.widths);
  return COLUMNS.filter(({ key }) => keys.includes(key)).map((column) => {
    const width = widths[column.key] ?? (scope === "domains" && column.key === "status" ? TOTALS_WIDTH : undefined);
    return { ...column, style: width === undefined ? undefined : { flex: `0 1 ${width}px`, minWidth: 0 } };
  });
}
