import { type KeyboardEvent, type ReactNode, useId, useRef } from "react";
import { useResize } from "./use-width.ts";

/** In pixels. A view of which less would show is scrolled to. */
const LEAST_IN_SIGHT = 100;
const GAP = 8;

const lookOf = (mark: string) => (/\d/.test(mark) ? "bg-bar text-ink" : "bg-warning-wash text-warning");

interface Props<Id extends string> {
  readonly tabs: readonly { readonly id: Id; readonly mark?: string | undefined }[];
  /** The tabs and the panel become items of the parent, so that the tabs can stay in sight at its edges. */
  readonly inFlow: boolean;
  /** Stands at the end of the row of tabs. */
  readonly beside: ReactNode;
  readonly current: Id;
  readonly onSelect: (id: Id) => void;
  readonly children: ReactNode;
}

export function Tabs<Id extends string>({ tabs, inFlow, beside, current, onSelect, children }: Props<Id>) {
  const prefix = useId();
  const panel = useRef<HTMLDivElement>(null);
  const bar = useRef<HTMLDivElement>(null);
  // What is scrolled to must stop below the tabs, however many rows they take.
  useResize(bar, ({ offsetHeight }) =>
    panel.current?.style.setProperty("scroll-margin-top", `${offsetHeight + GAP}px`),
  );
  const select = (id: Id) => {
    // A shorter view would let the page scroll back, and take the tabs from under the pointer.
    if (panel.current) {
      const { top, bottom } = panel.current.getBoundingClientRect();
      panel.current.style.minHeight = `${Math.max(0, Math.min(bottom, innerHeight) - top)}px`;
    }
    onSelect(id);
    if (inFlow && panel.current && panel.current.getBoundingClientRect().top > innerHeight - LEAST_IN_SIGHT) {
      panel.current.style.minHeight = "50vh";
      panel.current.scrollIntoView({ block: "start" });
    }
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const index = tabs.findIndex(({ id }) => id === current);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = target === undefined ? undefined : tabs.at(target);
    if (tab === undefined) return;
    event.preventDefault();
    select(tab.id);
    document.getElementById(prefix + tab.id)?.focus();
  };
  return (
    <div className={inFlow ? "contents" : "min-w-0"}>
      <div
        ref={bar}
        className={`flex flex-wrap items-center border-b border-line bg-page ${inFlow ? "sticky top-0 bottom-0 z-10" : ""}`}
      >
        <div
          role="tablist"
          aria-label="Details"
          onKeyDown={onKeyDown}
          className={`flex flex-wrap ${inFlow ? "" : "text-sm"}`}
        >
          {tabs.map(({ id, mark }) => (
            <button
              key={id}
              id={prefix + id}
              type="button"
              role="tab"
              aria-selected={id === current}
              aria-controls={`${prefix}panel`}
              tabIndex={id === current ? 0 : -1}
              onClick={() => select(id)}
              className="-mb-px min-h-[24px] border-b-2 border-[transparent] px-1.5 py-1 text-muted short:py-0.5 hover:bg-bar aria-selected:border-accent aria-selected:text-accent"
            >
              {id} {mark && <span className={`rounded-full px-1.5 text-xs font-semibold ${lookOf(mark)}`}>{mark}</span>}
            </button>
          ))}
        </div>
        {beside}
      </div>
      <div
        ref={panel}
        role="tabpanel"
        id={`${prefix}panel`}
        aria-labelledby={prefix + current}
        className={`@container ${inFlow ? "" : "pt-2.5"}`}
      >
        {children}
      </div>
    </div>
  );
}
