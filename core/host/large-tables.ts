// What an ordinary link never needs. The playground loads this file on demand, so read it only through the function.

import { ELSEWHERE } from "./popular/elsewhere.ts";
import { ENGLISH_SPEAKING } from "./popular/english-speaking.ts";
import { EUROPE } from "./popular/europe.ts";
import { ALIASES, OPAQUE } from "./popular/services.ts";
import { WORLDWIDE } from "./popular/worldwide.ts";
import { FAINT, FAINT_ROW } from "./tables/faint.ts";
import { IDENTIFIER_PROFILE } from "./tables/identifier-profile.ts";
import { LATIN_ALPHABETS } from "./tables/latin-alphabets.ts";
import { LETTER_PAIRS } from "./tables/letter-pairs.ts";
import { CONFUSABLE, SUPPLEMENT } from "./tables/readings.ts";

const TABLES = {
  POPULAR: [WORLDWIDE, ENGLISH_SPEAKING, EUROPE, ELSEWHERE],
  OPAQUE,
  ALIASES,
  FAINT,
  FAINT_ROW,
  IDENTIFIER_PROFILE,
  LATIN_ALPHABETS,
  LETTER_PAIRS,
  CONFUSABLE,
  SUPPLEMENT,
};

export function largeTables(): typeof TABLES {
  return TABLES;
}
