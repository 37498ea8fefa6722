// Many links: judged, folded, filtered and exported.
export {
  filterRows,
  foldRows,
  type Group,
  groupRows,
  holding,
  type Listed,
  sortRows,
  type TextTest,
} from "../page/arrange.ts";
export { readDomainList } from "../page/domain-list.ts";
export { type ExportFormat, exportRows } from "../page/export.ts";
export { LinkSet, type Summary } from "../page/link-set.ts";
export { Page } from "../page/page.ts";
export { elementLabel, type FoundLink, foldKeyOf, type Occurrence, textOfRow } from "../page/row.ts";
export {
  type Choices,
  DEFAULT_SETTINGS,
  merged,
  NewerSettingsError,
  parseSettings,
  type Settings,
} from "../page/settings.ts";
export { DEFAULT_VIEW, type SortKey, type TableView } from "../page/view.ts";
