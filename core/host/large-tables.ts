// What an ordinary ASCII host never needs. The playground loads this file on demand, so read it only through the function.
import { ELSEWHERE } from "./popular/elsewhere.ts";
import { ENGLISH_SPEAKING } from "./popular/english-speaking.ts";
import { EUROPE } from "./popular/europe.ts";
import { WORLDWIDE } from "./popular/worldwide.ts";
import { FAINT, FAINT_ROW } from "./tables/faint.ts";
import { LATIN_ALPHABETS } from "./tables/latin-alphabets.ts";
import { LETTER_PAIRS } from "./tables/letter-pairs.ts";
import { CONFUSABLE, SUPPLEMENT } from "./tables/readings.ts";

const TABLES = {
  POPULAR: [WORLDWIDE, ENGLISH_SPEAKING, EUROPE, ELSEWHERE],
  FAINT,
  FAINT_ROW,
  LATIN_ALPHABETS,
  LETTER_PAIRS,
  CONFUSABLE,
  SUPPLEMENT,
};

export function largeTables(): typeof TABLES {
  return TABLES;
}
