import { type ComponentType, lazy } from "react";
import { Boundary } from "./parts/Boundary.tsx";
import { Choices, optionsOf } from "./parts/choices.tsx";
import type { View } from "./state.ts";
import { TABS, tabOf } from "./tabs.ts";
import type { ViewProps } from "./views/props.ts";

type Detail = Exclude<View, "parses">;

const ENTRIES: Record<Detail, { label: string; Content: ComponentType<ViewProps> }> = {
  errors: { label: "Errors", Content: lazy(() => import("./views/ErrorsView.tsx")) },
  host: { label: "Host", Content: lazy(() => import("./views/host/HostView.tsx")) },
  parsers: { label: "Other parsers", Content: lazy(() => import("./views/parsers/ParsersView.tsx")) },
  scheme: { label: "Path and scheme", Content: lazy(() => import("./views/scheme/SchemeView.tsx")) },
  query: { label: "Query", Content: lazy(() => import("./views/query/QueryView.tsx")) },
  steps: { label: "WHATWG", Content: lazy(() => import("./views/steps/StepsView.tsx")) },
  grammar: { label: "RFC 3986", Content: lazy(() => import("./views/grammar/GrammarView.tsx")) },
  edit: { label: "Edit", Content: lazy(() => import("./views/edit/EditView.tsx")) },
  compare: { label: "Compare", Content: lazy(() => import("./views/compare/CompareView.tsx")) },
  forms: { label: "Copy", Content: lazy(() => import("./views/copy/FormsView.tsx")) },
};

const siblingsOf = (view: Detail) => TABS[tabOf(view)].filter((held) => held !== "parses");

/**
 * For a tab whose views are each too large to stand under the other. Such a view gets a wider column, and the switch takes
 * just the added width, so that the tabs stay under the pointer.
 */
export function ViewSwitch({ view, wide, onChange }: Pick<ViewProps, "onChange"> & { view: Detail; wide: boolean }) {
  const options = optionsOf(siblingsOf(view), (each) => (
    <>
      {ENTRIES[each].label}
      <span className="sr-only"> steps</span>
    </>
  ));
  const look = `text-sm ${wide ? "order-first w-[calc(100%*27/77)]" : "mb-2"}`;
  const choose = (each: Detail) => onChange({ view: each, pinned: true }, "choice");
  return <Choices label="Standard" options={options} value={view} className={look} onChange={choose} />;
}

/** A view, and under it the other one of its tab. */
export function Views({ view, ...props }: ViewProps & { view: Detail }) {
  const others = tabOf(view) === "Steps" ? [] : siblingsOf(view).filter((other) => other !== view);
  return (
    <div className="flex flex-col gap-4">
      {[view, ...others].map((each) => {
        const { label, Content } = ENTRIES[each];
        return (
          <div key={each} data-view={each}>
            {each !== view && <p className="caption mb-2 border-t border-edge pt-2">{label}</p>}
            <Boundary name={`${label} view`} resetKey={props.report}>
              <Content {...props} />
            </Boundary>
          </div>
        );
      })}
    </div>
  );
}
