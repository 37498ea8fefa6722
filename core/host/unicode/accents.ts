import { nameCharacter } from "../../text/visible.ts";

/** The combining marks that any script can borrow. A script's own marks are vowels or tones, and tell words apart. */
const GENERIC_MARK = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u20d0-\u20ff]|[\ufe20-\ufe2f]/g;

export function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(GENERIC_MARK, "").normalize("NFC");
}

/** As `nameCharacter`, with a combining mark on a dotted circle, or it would sit on the quote. */
export function nameInHost(character: string): string {
  return nameCharacter(character).replace(/^"(?=\p{M})/u, '"\u25cc');
}
