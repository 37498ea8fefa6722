const TAIL = "%[89AB][\\dA-F]";
/** The triplets of one character of well-formed UTF-8 (RFC 3629 section 4), captured, or else any one triplet. */
export const UTF8_UNIT = new RegExp(
  `(%[0-7][\\dA-F]|%(?:C[2-9A-F]|D[\\dA-F])${TAIL}|(?!%E0%[89]|%ED%[AB])%E[\\dA-F]${TAIL}${TAIL}|` +
    `(?!%F0%8|%F4%[9AB])%F[0-4]${TAIL}${TAIL}${TAIL})|%[\\dA-F]{2}`,
  "gi",
);
