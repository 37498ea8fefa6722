import type { Rule } from "../../inspect/rules.ts";
import type { Format } from "../../links/formats/detect.ts";
import type { Baseline } from "./baseline.ts";

export interface ScanOptions {
  /** What to resolve against. For a folder, the address that it is served at. */
  readonly base?: string | undefined;
  /** Domains to guard against imitation. */
  readonly protect?: readonly string[] | undefined;
  readonly rules?: readonly Rule[] | undefined;
  /** Paths to pass over, written as in .gitignore. */
  readonly exclude?: readonly string[] | undefined;
  /** Pass over what git ignores. */
  readonly gitignore?: boolean | undefined;
  /** The path of a baseline, whose findings are accepted. */
  readonly baseline?: string | undefined;
  /** In place of what each file's name and content show. */
  readonly format?: Format | undefined;
  readonly encoding?: string | undefined;
  /** Also give the findings that are only information. */
  readonly all?: boolean | undefined;
  /** Do not mask passwords and tokens. */
  readonly revealPasswords?: boolean | undefined;
}

/** With what only the command asks for. */
export interface JobOptions extends ScanOptions {
  readonly showIgnored?: boolean | undefined;
  /** Give each link's Report as a line of JSON. */
  readonly json?: boolean;
  /** Give each fix as a change to its file. */
  readonly edits?: boolean;
  /** List the links that were not checked, besides counting them. */
  readonly listsNotChecked?: boolean;
  /** The baseline, once it has been read. */
  readonly accepted?: Baseline | undefined;
}
