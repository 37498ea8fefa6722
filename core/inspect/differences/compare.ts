import { COMPONENTS, type ComponentName } from "../../span.ts";
import { errorEntry } from "../../whatwg/validation-errors.ts";
import type { Reading } from "../read.ts";
import type { Difference } from "../report.ts";
import { explainHost, type HostExplanation } from "./host.ts";
import { type Explanation, explainStructure, FROM_BASE, WHITESPACE } from "./structure.ts";
import { explainText } from "./text.ts";

export interface Comparison {
  readonly differences: Difference[];
  /** Set when the hosts differ. */
  readonly host: HostExplanation | null;
}

/** WHATWG has no components to compare after a failure, so the difference is the failure itself. */
function failureDifferences({ rfc3986, whatwg, base }: Reading): Difference[] {
  const error = whatwg.errors.at(-1);
  if (!error?.fatal || !(rfc3986.valid || rfc3986.iri)) return [];
  const relative = error.type === "missing-scheme-non-relative-URL";
  if (relative && !base?.uri) return [];
  const component = relative ? "path" : error.type.startsWith("port-") ? "port" : "host";
  const reason = relative
    ? "RFC 3986 resolves against any absolute base. WHATWG cannot use this one: it is invalid, or has an opaque path."
    : `${rfc3986.valid ? "RFC 3986" : "RFC 3987"} accepts this, but WHATWG fails. ${errorEntry(error.type).explanation}`;
  return [{ component, rfc3986: rfc3986.components[component].normalized, whatwg: null, reason, harmless: false }];
}

function explain(reading: Reading, name: Exclude<ComponentName, "host">, structure: string | null): Explanation {
  const { raw } = reading.whatwg.components[name];
  const ownText = (name === "query" || name === "fragment") && raw !== null;
  if (structure !== null && !ownText) return { reason: structure, harmless: structure === WHITESPACE };
  if (name === "scheme") return { reason: raw === null ? FROM_BASE : WHITESPACE, harmless: true };
  if (raw === null && reading.rfc3986.components.path.raw !== reading.whatwg.components.path.raw) {
    return { reason: WHITESPACE, harmless: true };
  }
  return explainText(reading, name);
}

export function compare(reading: Reading): Comparison {
  const { rfc3986, whatwg } = reading;
  if (!whatwg.valid) return { differences: failureDifferences(reading), host: null };
  const differences: Difference[] = [];
  let host: HostExplanation | null = null;
  if (rfc3986.components === whatwg.components) return { differences, host };

  const structure = explainStructure(reading);
  for (const component of COMPONENTS) {
    const left = rfc3986.components[component].normalized;
    const right = whatwg.components[component].normalized;
    if (left === right) continue;
    const explanation = component === "host" ? explainHost(reading, structure) : explain(reading, component, structure);
    if (component === "host") host = explanation;
    differences.push({
      component,
      rfc3986: left,
      whatwg: right,
      reason: explanation.reason,
      harmless: explanation.harmless,
    });
  }
  return { differences, host };
}
