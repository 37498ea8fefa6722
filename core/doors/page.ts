// Many links: judged, folded, filtered and exported.
export { filterRows, foldRows, type Listed, sortRows } from "../page/arrange.ts";
export { foldCauses } from "../page/causes.ts";
export { type Outcome, originOf, outcomeOf, whyUnchecked } from "../page/checking/outcome.ts";
export { isCheckable, type Plan, planCheck } from "../page/checking/plan.ts";
export { type CopyKind, textToCopy } from "../page/clipboard.ts";
export { readDomainList } from "../page/domain-list.ts";
export { type ExportFormat, exportName, exportRows } from "../page/export.ts";
export { byCause, byDomain, causeOf, type Group } from "../page/groups.ts";
export { isEarlier, LinkSet } from "../page/link-set.ts";
export { Page } from "../page/page.ts";
export {
  elementLabel,
  type FoundLink,
  foldKeyOf,
  isProblem,
  type Judgement,
  type Occurrence,
  type Row,
  textOfRow,
} from "../page/row.ts";
export { anywhere, type RowTest, searchTest } from "../page/search.ts";
export { TabSession } from "../page/session.ts";
export {
  type Choices,
  DEFAULT_SETTINGS,
  merged,
  NewerSettingsError,
  parseSettings,
  type Settings,
} from "../page/settings.ts";
export { type Summary, summarize } from "../page/summary.ts";
export { DEFAULT_VIEW, SCOPES, type Scope, SORT_KEYS, type SortKey, type TableView } from "../page/view.ts";
export { describeFully, describePlace, type Place, type Written } from "../page/written.ts";
