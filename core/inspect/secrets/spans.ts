import type { Span } from "../../span.ts";
import type { Report } from "../report.ts";
import { embeddedPasswords, mayHoldPassword, passwordSpans } from "./passwords.ts";
import { mayHoldToken, tokensIn } from "./tokens.ts";

export function mayHoldSecret(text: string): boolean {
  return mayHoldPassword(text) || mayHoldToken(text);
}

const inOrder = (spans: Span[]) => spans.sort((a, b) => a.start - b.start);

/** Where a link has passwords and tokens. They may overlap. */
export function secretSpans(parses: Pick<Report, "input" | "rfc3986" | "whatwg">): Span[] {
  return inOrder([...passwordSpans(parses), ...tokensIn(parses.input)]);
}

/** The same for URLs anywhere in a text. */
export function embeddedSecrets(text: string): Span[] {
  return inOrder([...embeddedPasswords(text), ...tokensIn(text)]);
}
