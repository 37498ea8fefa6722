import type { FindingOf } from "../findings/finding.ts";
import { BORROWINGS } from "./borrowing/find-borrowing.ts";
import { domainAsSubdomain } from "./imitation/domain-as-subdomain.ts";
import { lookalikeHost } from "./imitation/lookalike-host.ts";
import { similarHost } from "./imitation/similar-host.ts";
import { idn, localAddress } from "./names/remarks.ts";
import { LABEL_RULES } from "./rules/label-rules.ts";
import { invalidPunycode, punycodeAsBrand } from "./rules/punycode.ts";

/** Every finding about a host alone. */
export const HOST_FINDINGS = [
  lookalikeHost,
  domainAsSubdomain,
  similarHost,
  ...BORROWINGS,
  ...LABEL_RULES,
  invalidPunycode,
  punycodeAsBrand,
  idn,
  localAddress,
] as const;

export type HostFindingCode = (typeof HOST_FINDINGS)[number]["code"] | "limit-exceeded";

export type HostFinding = FindingOf<HostFindingCode>;
