// net/url of Go 1.19. Its strings are bytes.
import { UTF8_UNIT } from "../../../toolkit/utf8.ts";
import { escapesOf, LONE_SURROGATE } from "../escapes.ts";
import { hexOf, literal, unicodeEscape } from "../literal.ts";
import {
  byPlace,
  decodeToBytes,
  encodeExcept,
  type Language,
  named,
  type Output,
  STRAY_PERCENT,
  spaceToPlus,
  type UrlFunction,
} from "../output.ts";

const asHexEscapes = (escapes: string) => escapes.toLowerCase().replaceAll("%", "\\x");

/** How strconv.Quote writes a character. */
function quoted(character: string): string {
  const short = '\x07\b\f\n\r\t\v"\\'.indexOf(character);
  if (short >= 0) return `\\${'abfnrtv"\\'[short]}`;
  if (/[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character)) return character;
  const code = character.charCodeAt(0);
  return code < 0x80 ? `\\x${hexOf(code, 2)}` : unicodeEscape(code);
}

function decode(text: string, plus: string): Output {
  const at = text.search(STRAY_PERCENT);
  if (at < 0) return decodeToBytes(text.replaceAll("+", plus));
  // The message quotes three bytes, which may end inside a character.
  const escapes = [...text.slice(at, at + 4)].map(escapesOf).join("").slice(0, 9);
  const shown = escapes.replace(UTF8_UNIT, (unit, character?: string) =>
    character ? quoted(decodeURIComponent(character)) : asHexEscapes(unit),
  );
  return { error: `invalid URL escape "${shown}"` };
}

const formValue = (text: string) => spaceToPlus(encodeExcept(text, "-_.~"));

const pathEscape = named("url.PathEscape", (text) => encodeExcept(text, "-_.~$&+=:@"));
const queryEscape = named("url.QueryEscape", formValue);
const pathUnescape = named("url.PathUnescape", (text) => decode(text, "+"));
const queryUnescape = named("url.QueryUnescape", (text) => decode(text, " "));

const writeForm: UrlFunction = {
  name: "url.Values",
  call: (argument) => `url.Values{"q": {${argument}}}.Encode()`,
  run: (text) => `q=${formValue(text)}`,
};

/** PathEscape would leave ":" and "@", and QueryEscape would write "+". A password is encoded as a user name is. */
const user: UrlFunction = {
  name: "url.User",
  call: (argument) => `url.User(${argument}).String()`,
  run: (text) => encodeExcept(text, "-_.~$&+,;="),
};

/** The compiler refuses the escape of a surrogate. */
function escaped(code: number): string {
  const character = String.fromCodePoint(code);
  return LONE_SURROGATE.test(character) ? asHexEscapes(escapesOf(character)) : unicodeEscape(code);
}

export const GO: Language = {
  name: "Go",
  imports: 'import "net/url"',
  quote: (text) => literal(text, escaped),
  usual: { encode: [pathEscape, queryEscape], decode: [pathUnescape, queryUnescape] },
  right: {
    encode: byPlace(pathEscape, { query: queryEscape, form: writeForm, userinfo: user }),
    decode: byPlace(pathUnescape, { query: queryUnescape, form: queryUnescape }),
  },
};
