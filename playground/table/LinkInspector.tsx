import { baseFor, type Link } from "@core/links";
import { Page } from "@core/page";
import type { Report } from "@core/report";
import { type ReactNode, useMemo, useState } from "react";
import { Inspector } from "../inspector/Inspector.tsx";
import { useSettings } from "../inspector/settings/store.ts";
import type { InspectorState, View } from "../inspector/state.ts";
import type { Selection } from "./model/protocol.ts";

interface Props {
  readonly selection: Selection;
  /** Why it is not known whether the link works. */
  readonly unchecked?: string | undefined;
  /** What happened when it was requested. */
  readonly request?: ReactNode;
  readonly lead?: ((report: Report) => ReactNode) | undefined;
}

/** The inspector on a link of a page. Edits try a fix here, and never touch the page. */
export function LinkInspector({ selection: { link, context, page, peer }, unchecked, request, lead }: Props) {
  const settings = useSettings((state) => state.settings);
  const [view, setView] = useState<View | null>(null);
  const original = { url: link.url, base: baseFor(link, context) };
  const [draft, setDraft] = useState<{ of: typeof original; state: InspectorState } | null>(null);
  const drafted = draft?.of.url === original.url && draft.of.base === original.base;
  const state: InspectorState = {
    ...(drafted ? draft.state : { ...original, step: 0, other: "" }),
    view: view ?? "errors",
    pinned: view !== null,
  };
  const edited = state.url !== original.url || state.base !== original.base;

  const judge = useMemo(() => new Page(page, settings, peer === undefined ? [] : [peer]), [page, settings, peer]);
  const report = useMemo(() => {
    if (!edited) return judge.inspect(link, context);
    // What the document said was of the link as it stands in the page.
    const tried: Link = {
      ...link,
      url: state.url,
      element: link.element === "page" ? "a" : link.element,
      role: link.role === "base" ? "reference" : link.role,
      browserHref: undefined,
      unanswered: undefined,
      answer: undefined,
      anchor: undefined,
      undecodable: undefined,
      base: undefined,
    };
    return judge.inspect(tried, { ...context, base: state.base });
  }, [judge, link, context, edited, state.url, state.base]);

  return (
    <>
      {edited && (
        <p className="mb-2 flex items-baseline gap-2 text-muted">
          Edited here only; the page is unchanged.
          <button type="button" className="button text-ink" onClick={() => setDraft(null)}>
            Undo edits
          </button>
        </p>
      )}
      <Inspector
        report={report}
        given
        lead={lead?.(report)}
        request={!edited && request}
        unchecked={edited ? undefined : unchecked}
        state={state}
        encoding={context.encoding}
        onChange={(patch) => {
          if (patch.view) setView(patch.view);
          setDraft({ of: original, state: { ...state, ...patch } });
        }}
      />
    </>
  );
}
