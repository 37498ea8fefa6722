import { lazy, Suspense } from "react";
import { Value } from "../parts/Text.tsx";
import { RIGHT_TO_LEFT } from "../right-to-left.ts";

export interface Props {
  readonly text: string;
  /** What it is compared with. */
  readonly other: string;
  readonly limit: number | undefined;
}

const Unmarked = ({ text, limit }: Props) => <Value limit={limit}>{text}</Value>;
// The first screen has no changed value, and a verdict must show even if the marks do not load.
const Differences = lazy(() => import("./Differences.tsx").catch(() => ({ default: Unmarked })));

/** A value, in which the characters that the other one lacks are marked. */
export function Changed(props: Props) {
  // Marks would cut a right-to-left word into pieces.
  if (props.text === "" || RIGHT_TO_LEFT.test(props.text)) return <Unmarked {...props} />;
  return (
    <Suspense fallback={<Unmarked {...props} />}>
      <Differences {...props} />
    </Suspense>
  );
}
