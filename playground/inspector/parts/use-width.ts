import { type RefObject, useEffectEvent, useLayoutEffect, useState } from "react";

/** Calls back before the first paint, and whenever the element changes its size. */
export function useResize(element: RefObject<HTMLElement | null>, onResize: (node: HTMLElement) => void): void {
  const measure = useEffectEvent(onResize);
  useLayoutEffect(() => {
    const node = element.current;
    if (node === null) return;
    const observer = new ResizeObserver(() => measure(node));
    observer.observe(node);
    measure(node);
    return () => observer.disconnect();
  }, [element]);
}

/** True while an element is at least this many rem wide. For what a container query cannot do: change what is rendered. */
export function useIsWide(element: RefObject<HTMLElement | null>, rem: number): boolean {
  const [wide, setWide] = useState(true);
  useResize(element, ({ clientWidth }) => {
    const unit = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    // A hidden element has no width to go by.
    if (clientWidth > 0) setWide(clientWidth >= rem * unit);
  });
  return wide;
}
