// PHP 8.2. Its strings are bytes, and none of these functions ever fails.
import { bracedEscape, literal } from "../literal.ts";
import {
  byPlace,
  decodeToBytes,
  encodeExcept,
  type Language,
  named,
  plusToSpace,
  spaceToPlus,
  type UrlFunction,
} from "../output.ts";

const formValue = (text: string) => spaceToPlus(encodeExcept(text, "-_."));

const rawEncode = named("rawurlencode", (text) => encodeExcept(text, "-_.~"));
const rawDecode = named("rawurldecode", decodeToBytes);
const decode = named("urldecode", (text) => decodeToBytes(plusToSpace(text)));

const buildQuery: UrlFunction = {
  name: "http_build_query",
  call: (argument) => `http_build_query(["q" => ${argument}])`,
  run: (text) => `q=${formValue(text)}`,
};

export const PHP: Language = {
  name: "PHP",
  imports: "",
  quote: (text) => literal(text, bracedEscape, /["\\$]/g),
  usual: { encode: [rawEncode, named("urlencode", formValue)], decode: [rawDecode, decode] },
  right: {
    encode: byPlace(rawEncode, { form: buildQuery }),
    decode: byPlace(rawDecode, { query: decode, form: decode }),
  },
};
