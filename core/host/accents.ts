/** The combining marks that any script can borrow. A script's own marks are vowels or tones, and tell words apart. */
export const GENERIC_MARK = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u20d0-\u20ff]|[\ufe20-\ufe2f]/g;

export function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(GENERIC_MARK, "").normalize("NFC");
}
