import { ABSENT_OR_EMPTY } from "./content/absent-or-empty.ts";
import { ANATOMY } from "./content/anatomy.ts";
import { BEYOND_THE_WEB } from "./content/beyond-the-web.ts";
import { HOMOGRAPHS } from "./content/homographs.ts";
import { INTERNATIONAL_NAMES } from "./content/international-names.ts";
import { IP_ADDRESSES } from "./content/ip-addresses.ts";
import { PARSER_CONFUSION } from "./content/parser-confusion.ts";
import { PERCENT_ENCODING } from "./content/percent-encoding.ts";
import { RAW_OR_NORMALIZED } from "./content/raw-or-normalized.ts";
import { RELATIVE_REFERENCES } from "./content/relative-references.ts";
import { SOFT_ERRORS } from "./content/soft-errors.ts";
import { SPECIAL_SCHEMES } from "./content/special-schemes.ts";
import { VALID_BUT_BROKEN } from "./content/valid-but-broken.ts";
import { WRAPPED_LINKS } from "./content/wrapped-links.ts";
import type { Lesson } from "./lesson.ts";

/** In the order they are taught. */
export const LESSONS: readonly Lesson[] = [
  ANATOMY,
  ABSENT_OR_EMPTY,
  RAW_OR_NORMALIZED,
  PERCENT_ENCODING,
  RELATIVE_REFERENCES,
  SPECIAL_SCHEMES,
  IP_ADDRESSES,
  INTERNATIONAL_NAMES,
  HOMOGRAPHS,
  PARSER_CONFUSION,
  BEYOND_THE_WEB,
  SOFT_ERRORS,
  VALID_BUT_BROKEN,
  WRAPPED_LINKS,
];
