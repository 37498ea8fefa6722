import type { UriComponents } from "../../rfc3986/uri.ts";
import type { ComponentName } from "../../span.ts";

/** Something that a scheme demands beyond the generic syntax. */
export interface SchemeRule {
  readonly component: ComponentName;
  /** The demand, as a sentence. */
  readonly message: string;
  /** Whether normalized components meet it. */
  readonly test: (components: UriComponents) => boolean;
}

export interface Scheme {
  readonly defaultPort: number | null;
  /** Whether what is sent by this scheme is encrypted. */
  readonly secure: boolean;
  readonly rules: readonly SchemeRule[];
}

export const HIGHEST_PORT = 65535;

export function isPort(port: number): boolean {
  return Number.isInteger(port) && port >= 0 && port <= HIGHEST_PORT;
}
