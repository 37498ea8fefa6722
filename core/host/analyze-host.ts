import { assertString } from "../arguments.ts";
import { LIMITS } from "../limits.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import type { HostAnalysis } from "./analysis.ts";
import { guardFor } from "./guard.ts";
import { spanInWritten } from "./names/labels.ts";

export interface HostOptions {
  /** Domains to guard against imitation, beside the built-in ones. */
  readonly protect?: readonly string[] | undefined;
}

/** Says whether a host is what it looks like. Null where the host parser fails. Findings have spans in `host`. */
export function analyzeHost(host: string, options?: HostOptions): HostAnalysis | null {
  assertString(host, "host");
  const ascii = host.length > LIMITS.urlLength ? null : parseHost(host);
  if (ascii === null) return null;
  const analysis = guardFor(null, options?.protect).analyze(ascii);
  const findings = analysis.findings.map((found) => ({ ...found, ...spanInWritten(found, analysis.unicode, host) }));
  return { ...analysis, findings };
}
