import type { ComponentProps, ReactNode } from "react";

export function Button({ className = "", ...props }: ComponentProps<"button">) {
  return <button type="button" className={`button ${className}`} {...props} />;
}

export interface ListProps<Item> {
  readonly items: readonly Item[];
  readonly nameOf?: (item: Item) => ReactNode;
  readonly onPick: (item: Item) => void;
  readonly className?: string;
}

/** A row of buttons, of which one is pressed. */
export function Choices<Item>(props: ListProps<Item> & { label: string; chosen: Item }) {
  const { label, items, nameOf = String, chosen, onPick, className = "" } = props;
  return (
    <fieldset aria-label={label} className={`flex flex-wrap gap-1 ${className}`}>
      {items.map((item, index) => (
        <Button key={index} aria-pressed={item === chosen} onClick={() => onPick(item)}>
          {nameOf(item)}
        </Button>
      ))}
    </fieldset>
  );
}

/** Examples, each a press away. */
export function Tries<Item>({ items, nameOf = String, onPick, className = "flex-wrap" }: ListProps<Item>) {
  return (
    <div className="flex items-baseline gap-2">
      <span className="caption w-10 shrink-0">Try</span>
      <div className={`flex gap-1 text-sm ${className}`}>
        {items.map((item, index) => (
          <Button key={index} className="shrink-0 rounded-full px-2.5" onClick={() => onPick(item)}>
            {nameOf(item)}
          </Button>
        ))}
      </div>
    </div>
  );
}
