// Many links: judged, folded, filtered and exported.
export { filterRows, foldRows, type Listed, sortRows } from "../page/arrange.ts";
export { type CopyKind, textToCopy } from "../page/clipboard.ts";
export { readDomainList } from "../page/domain-list.ts";
export { type ExportFormat, exportName, exportRows } from "../page/export.ts";
export { byCause, byDomain, causeOf, type Group } from "../page/groups.ts";
export { LinkSet, type Summary } from "../page/link-set.ts";
export { Page } from "../page/page.ts";
export {
  elementLabel,
  type FoundLink,
  foldKeyOf,
  isProblem,
  type Judgement,
  type Occurrence,
  textOfRow,
} from "../page/row.ts";
export { anywhere, type RowTest, searchTest } from "../page/search.ts";
export {
  type Choices,
  DEFAULT_SETTINGS,
  merged,
  NewerSettingsError,
  parseSettings,
  type Settings,
} from "../page/settings.ts";
export { Traffic } from "../page/traffic.ts";
export { DEFAULT_VIEW, SCOPES, type Scope, SORT_KEYS, type SortKey, type TableView } from "../page/view.ts";
