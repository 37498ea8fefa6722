import { percentDecode } from "../text/percent.ts";
import { nameCharacter } from "../text/visible.ts";
import { errorEntry, type ValidationError } from "../whatwg/validation-errors.ts";
import type { Reading } from "./read.ts";
import { touchesSecret } from "./secrets/spans.ts";

/** Why the WHATWG parser gave up, with the character at fault where there is one. */
export function describeFailure(reading: Reading, error: ValidationError): string {
  const { explanation } = errorEntry(error.type);
  if (error.type !== "domain-to-ASCII" && error.type !== "host-invalid-code-point") return explanation;
  if (reading.limit === "idnaHostLength") return "The host is too long to be converted to ASCII.";
  const fault = percentDecode(reading.input.slice(error.start, error.end));
  const secret = touchesSecret(reading, error);
  return secret || !/^[^\w.-]$/u.test(fault) ? explanation : `A host cannot contain ${nameCharacter(fault)}.`;
}
