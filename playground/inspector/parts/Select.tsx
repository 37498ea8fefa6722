import type { ListProps } from "./Button.tsx";

export function Select<Item extends string>(props: ListProps<Item> & { label: string; chosen: Item }) {
  const { label, items, nameOf = String, chosen, onPick, className = "" } = props;
  const pick = (index: number) => onPick(items[index] ?? chosen);
  return (
    <select
      aria-label={label}
      className={`field ${className}`}
      value={chosen}
      onChange={({ target }) => pick(target.selectedIndex)}
    >
      {items.map((item) => (
        <option key={item} value={item}>
          {nameOf(item)}
        </option>
      ))}
    </select>
  );
}
