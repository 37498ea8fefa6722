import type { FindingEntry } from "../findings/entry.ts";
import { validationErrorEntry } from "../findings/validation-error.ts";
import type { HostFindingCode } from "../host/catalog.ts";
import { HOST_FINDINGS } from "../host/catalog.ts";
import type { ValidationErrorType } from "../whatwg/validation-errors.ts";
import { VALIDATION_ERRORS } from "../whatwg/validation-errors.ts";
import { CHECKS } from "./checks/list.ts";

const LINK_FINDINGS = CHECKS.filter((check) => "code" in check);

/** A code of the catalog, or the name of a validation error. Later releases may add codes. */
export type FindingCode = (typeof LINK_FINDINGS)[number]["code"] | HostFindingCode | ValidationErrorType;

/** Every finding apart from the validation errors. The views, the command and docs/findings.md read these entries. */
export const FINDINGS: readonly FindingEntry<FindingCode>[] = [...HOST_FINDINGS, ...LINK_FINDINGS];

export const VALIDATION_FINDINGS: readonly FindingEntry<FindingCode>[] = (
  Object.keys(VALIDATION_ERRORS) as ValidationErrorType[]
).map(validationErrorEntry);

const BY_CODE = new Map<string, FindingEntry<FindingCode>>(
  [...FINDINGS, ...VALIDATION_FINDINGS].map((entry) => [entry.code, entry]),
);

export function findingEntry(code: FindingCode): FindingEntry<FindingCode>;
export function findingEntry(code: string): FindingEntry<FindingCode> | undefined;
export function findingEntry(code: string) {
  return BY_CODE.get(code);
}
