import { type ComponentProps, useId } from "react";
import { IconButton } from "./IconButton.tsx";

/** A button that opens a list of actions, each by its name. */
export function Menu({
  actions,
  ...button
}: ComponentProps<typeof IconButton> & { actions: Record<string, () => unknown> }) {
  const id = useId();
  return (
    <>
      <IconButton {...button} popoverTarget={id} />
      <span id={id} popover="auto" className="menu open:flex">
        {Object.entries(actions).map(([name, act]) => (
          <button key={name} type="button" className="tool px-2 text-ink" popoverTarget={id} onClick={act}>
            {name}
          </button>
        ))}
      </span>
    </>
  );
}
