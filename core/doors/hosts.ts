// A host's analysis, and the domains to protect.
export type { HostAnalysis } from "../host/analysis.ts";
