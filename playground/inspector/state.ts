import { create } from "zustand";

export const VIEWS = [
  "errors",
  "host",
  "scheme",
  "query",
  "steps",
  "grammar",
  "edit",
  "compare",
  "forms",
  "parses",
  "parsers",
] as const;

export type View = (typeof VIEWS)[number];

/** What the user has chosen in the inspector. The playground keeps it in its address. */
export interface InspectorState {
  readonly url: string;
  readonly base: string;
  readonly view: View;
  /** Without it, the view "errors" means none in particular, and the one that explains the verdict opens. */
  readonly pinned?: boolean;
  /** The step of the WHATWG trace. */
  readonly step: number;
  /** The second URL of the Compare view. */
  readonly other: string;
}

/** A run of "typing" or "stepping" changes is one entry in the history. */
export type ChangeKind = "choice" | "typing" | "stepping";

export type OnChange = (patch: Partial<InspectorState>, kind: ChangeKind) => void;

/** Passwords stay masked, on screen and in whatever is stored, until the user asks for them. */
export const usePasswords = create<{ revealed: boolean }>(() => ({ revealed: false }));

const asItIs = <Value>(value: Value, ..._: unknown[]) => value;

/** One of the core's masks, or once passwords are revealed a function that changes nothing. */
export function useMask<Value, Rest extends unknown[]>(mask: (value: Value, ...rest: Rest) => Value): typeof mask {
  return usePasswords((state) => state.revealed) ? asItIs : mask;
}
