import { LIMITS } from "@core/text";
import { usePointing } from "../pointing.ts";
import { UrlText } from "./Text.tsx";

/** The input, kept in sight above the tree, with just the characters of the rule that is pointed at lit. */
export function LitInput({ input }: { input: string }) {
  const { start, end } = usePointing(({ spans }) => spans[0]) ?? { start: 0, end: 0 };
  // Nothing is elided, or the rows below would move under the pointer.
  const slice = (from: number, to?: number) => <UrlText limit={LIMITS.traceLength}>{input.slice(from, to)}</UrlText>;
  return (
    <p
      aria-hidden
      className="url sticky top-0 max-h-24 overflow-hidden border border-line bg-bar px-2 py-1 short:static"
    >
      {slice(0, start)}
      <span data-lit={end > start} className="underline underline-offset-4">
        {slice(start, end)}
      </span>
      {slice(end)}
    </p>
  );
}
