import type { ComponentProps } from "react";
import type { Place } from "./address.ts";
import { go, hrefFor } from "./store.ts";

/** A real link to another place in the playground. A plain click keeps what the address masks. */
export function PlaceLink({ to, ...props }: { to: Partial<Place> } & ComponentProps<"a">) {
  return (
    <a
      {...props}
      href={hrefFor(to)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        go(to);
        scrollTo(0, 0);
      }}
    />
  );
}
