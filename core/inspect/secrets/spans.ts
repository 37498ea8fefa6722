import { overlaps, type Span } from "../../span.ts";
import { embeddedPasswords, type Parses, passwordSpans } from "./passwords.ts";
import type { Token } from "./token.ts";
import { tokensIn } from "./tokens.ts";

const inOrder = (spans: Span[]) => spans.sort((a, b) => a.start - b.start);

/** Where a link has passwords and tokens. They may overlap. */
export function secretSpans(parses: Parses, tokens: readonly Token[] = tokensIn(parses.input)): Span[] {
  return inOrder([...passwordSpans(parses), ...tokens]);
}

/** True if a message about this part of a link would give away a part of a secret. */
export const touchesSecret = (parses: Parses, span: Span) => secretSpans(parses).some((each) => overlaps(each, span));

/** Where the URLs anywhere in a text have passwords and tokens. */
export function embeddedSecrets(text: string): Span[] {
  return inOrder([...embeddedPasswords(text), ...tokensIn(text)]);
}
