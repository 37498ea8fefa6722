import { type KeyboardEvent, type ReactNode, useId, useRef } from "react";

interface Props<Id extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly label: string }[];
  readonly current: Id;
  readonly onSelect: (id: Id) => void;
  readonly children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, current, onSelect, children }: Props<Id>) {
  const prefix = useId();
  const panel = useRef<HTMLDivElement>(null);
  const select = (id: Id) => {
    // A shorter view would let the page scroll back, and take the tabs from under the pointer.
    if (panel.current) {
      const { top, bottom } = panel.current.getBoundingClientRect();
      panel.current.style.minHeight = `${Math.max(0, Math.min(bottom, innerHeight) - top)}px`;
    }
    onSelect(id);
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
    <div>
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown} className="flex flex-wrap border-b border-line">
        {tabs.map(({ id, label: text }) => (
          <button
            key={id}
            id={prefix + id}
            type="button"
            role="tab"
            aria-selected={id === current}
            aria-controls={`${prefix}panel`}
            tabIndex={id === current ? 0 : -1}
            onClick={() => select(id)}
            className="-mb-px min-h-[24px] border-b-2 border-[transparent] px-2.5 py-1 text-muted hover:bg-bar aria-selected:border-accent aria-selected:text-accent"
          >
            {text}
          </button>
        ))}
      </div>
      <div ref={panel} role="tabpanel" id={`${prefix}panel`} aria-labelledby={prefix + current} className="pt-3">
        {children}
      </div>
    </div>
  );
}
