import { countOf } from "@core/text";
import { type ReactNode, useState } from "react";
import { Button } from "../../parts/Button.tsx";

const FIRST = 40;

/** The start of a long list, with any item that must be seen, and a button for the rest. */
export function useFirst<Item>(
  items: readonly Item[],
  noun: string,
  mustShow: (item: Item, index: number) => boolean,
): [readonly Item[], ReactNode] {
  const [count, setCount] = useState(FIRST);
  const shown = items.filter((item, index) => index < count || mustShow(item, index));
  const button = shown.length < items.length && (
    <Button className="my-1 text-sm" onClick={() => setCount(count * 4)}>
      {countOf(items.length - shown.length, `more ${noun}`)}
    </Button>
  );
  return [shown, button];
}
