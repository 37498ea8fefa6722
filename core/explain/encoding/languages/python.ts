// urllib.parse of Python 3.11.
import { percentDecode } from "../../../text/percent.ts";
import { literal, unicodeEscape } from "../literal.ts";
import {
  byPlace,
  encodeExcept,
  type Language,
  mapText,
  named,
  type Output,
  plusToSpace,
  spaceToPlus,
  type UrlFunction,
} from "../output.ts";

function quote(text: string, safe: string): Output {
  const found = /\p{Surrogate}+/u.exec(text);
  if (found === null) return encodeExcept(text, `_.-~${safe}`);
  const start = [...text.slice(0, found.index)].length;
  const what =
    found[0].length === 1
      ? `character '${unicodeEscape(found[0].charCodeAt(0))}' in position ${start}`
      : `characters in position ${start}-${start + found[0].length - 1}`;
  return { error: `UnicodeEncodeError: 'utf-8' codec can't encode ${what}: surrogates not allowed` };
}

const quoteKeeping = (safe: string): UrlFunction => ({
  name: `quote(safe="${safe}")`,
  call: (argument) => `urllib.parse.quote(${argument}, safe="${safe}")`,
  run: (text) => quote(text, safe),
});

const inUrllib = (name: string, run: UrlFunction["run"]) => named(name, run, "urllib.parse.");

const quoteAll = quoteKeeping("");
const quotePlus = inUrllib("quote_plus", (text) => mapText(quote(text, ""), spaceToPlus));

const urlencode: UrlFunction = {
  name: "urlencode",
  call: (argument) => `urllib.parse.urlencode({"q": ${argument}})`,
  run: (text) => mapText(quotePlus.run(text), (value) => `q=${value}`),
};

/** Only the stretches of ASCII are decoded, so a lone surrogate passes. */
const unquote = inUrllib("unquote", (text) => text.replace(/[\0-\x7f]+/g, percentDecode));
const unquotePlus = inUrllib("unquote_plus", (text) => unquote.run(plusToSpace(text)));

export const PYTHON: Language = {
  name: "Python",
  imports: "import urllib.parse",
  quote: (text) => literal(text, unicodeEscape),
  usual: {
    encode: [inUrllib("quote", (text) => quote(text, "/")), quoteAll, quotePlus],
    decode: [unquote, unquotePlus],
  },
  right: {
    encode: byPlace(quoteAll, { form: urlencode, url: quoteKeeping("%:/?#[]@!$&'()*+,;=") }),
    decode: byPlace(unquote, { query: unquotePlus, form: unquotePlus }),
  },
};
