import { type RefObject, useLayoutEffect, useState } from "react";

/** True while an element is at least this many rem wide. For what a container query cannot do: change what is rendered. */
export function useIsWide(element: RefObject<HTMLElement | null>, rem: number): boolean {
  const [wide, setWide] = useState(true);
  useLayoutEffect(() => {
    const node = element.current;
    if (node === null) return;
    const measure = () => {
      const unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      // A hidden element has no width to go by.
      if (node.clientWidth > 0) setWide(node.clientWidth >= rem * unit);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(node);
    measure();
    return () => observer.disconnect();
  }, [element, rem]);
  return wide;
}
