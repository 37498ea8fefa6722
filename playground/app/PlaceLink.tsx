import type { ComponentProps } from "react";
import type { Place } from "./address.ts";
import { go, hrefFor } from "./store.ts";

interface Props extends ComponentProps<"a"> {
  /** Without one, the text stands alone. */
  readonly to: Partial<Place> | undefined;
  /** Called before the link is followed in this tab. */
  readonly onFollow?: () => void;
}

/** A real link to another place in the playground. A plain click keeps what the address masks. */
export function PlaceLink({ to, onFollow, ...props }: Props) {
  if (to === undefined) return props.children;
  return (
    <a
      className="link"
      {...props}
      href={hrefFor(to)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        onFollow?.();
        go(to);
        scrollTo(0, 0);
      }}
    />
  );
}
