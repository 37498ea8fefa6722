// Three ways to offer a choice.
import type { ReactNode } from "react";
import { Button } from "./Button.tsx";

interface Props<Id extends string> {
  readonly label: string;
  /** What each value is shown as. */
  readonly options: Readonly<Record<Id, ReactNode>>;
  readonly value: NoInfer<Id>;
  readonly onChange: (value: NoInfer<Id>) => void;
  readonly className?: string;
}

/** Options that are shown as they are, or by `nameOf`. */
export function optionsOf<Id extends string>(ids: readonly Id[], nameOf: (id: Id) => ReactNode = String) {
  return Object.fromEntries(ids.map((id) => [id, nameOf(id)])) as Record<Id, ReactNode>;
}

export function Select<Id extends string>({ label, options, value, onChange, className = "" }: Props<Id>) {
  return (
    <select
      aria-label={label}
      className={`field ${className}`}
      value={value}
      onChange={({ target }) => onChange(target.value as Id)}
    >
      {Object.entries<ReactNode>(options).map(([id, name]) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** A row of buttons, of which one is pressed. */
export function Choices<Id extends string>({ label, options, value, onChange, className = "" }: Props<Id>) {
  return (
    <fieldset aria-label={label} className={`flex flex-wrap gap-1 ${className}`}>
      {Object.entries<ReactNode>(options).map(([id, name]) => (
        <Button key={id} aria-pressed={id === value} onClick={() => onChange(id as Id)}>
          {name}
        </Button>
      ))}
    </fieldset>
  );
}

type TriesProps<Item> = { items: readonly Item[]; onPick: (item: Item) => void; className: string };

/** Examples, each a press away. */
export function Tries<Item extends { label: string }>({ items, onPick, className }: TriesProps<Item>) {
  return (
    <div className="flex items-baseline gap-2">
      <span className="caption w-10 shrink-0">Try</span>
      <div className={`flex gap-1 text-sm ${className}`}>
        {items.map((item) => (
          <Button key={item.label} className="shrink-0 rounded-full px-2.5" onClick={() => onPick(item)}>
            {item.label}
          </Button>
        ))}
      </div>
    </div>
  );
}
