import { percentDecode } from "../../../text/percent.ts";
import { Url } from "../../../whatwg/url.ts";
import { bracedEscape, literal } from "../literal.ts";
import { byPlace, encodeExcept, type Language, named, plusToSpace, spaceToPlus, type UrlFunction } from "../output.ts";

/** ECMAScript fixes the results of these, so the engine's own will do. Its message is not fixed, and this is Chrome's. */
function builtIn(name: string, convert: (text: string) => string): UrlFunction {
  return named(name, (text) => {
    try {
      return convert(text);
    } catch (error) {
      if (error instanceof URIError) return { error: "URIError: URI malformed" };
      throw error;
    }
  });
}

const encodeComponent = builtIn("encodeURIComponent", encodeURIComponent);
const encodeWhole = builtIn("encodeURI", encodeURI);
const decodeComponent = builtIn("decodeURIComponent", decodeURIComponent);
const decodeWhole = builtIn("decodeURI", decodeURI);

const formValue = (text: string) => spaceToPlus(encodeExcept(text.replace(/\p{Surrogate}/gu, "\ufffd"), "*-._"));

const writeForm: UrlFunction = {
  name: "URLSearchParams",
  call: (argument) => `new URLSearchParams({ q: ${argument} }).toString()`,
  run: (text) => `q=${formValue(text)}`,
};

const writeValue: UrlFunction = {
  name: "URLSearchParams",
  call: (argument) => `${writeForm.call(argument)}.slice(2)`,
  run: formValue,
};

const readValue: UrlFunction = {
  name: "URLSearchParams",
  call: (argument) => `new URLSearchParams("q=" + ${argument}).get("q")`,
  run: (text) => percentDecode(plusToSpace(text.split("&", 1)[0] ?? "")),
};

const decodeValue: UrlFunction = {
  name: "decodeURIComponent",
  call: (argument) => decodeComponent.call(`${argument}.replaceAll("+", " ")`),
  run: (text) => decodeComponent.run(plusToSpace(text)),
};

/** Unlike encodeURI, it leaves alone what is already encoded, and the brackets of an IPv6 address. */
const parse: UrlFunction = {
  name: "new URL",
  call: (argument) => `new URL(${argument}).href`,
  run: (text) => Url.parse(text)?.toString() ?? { error: "TypeError: Invalid URL" },
};

export const JAVASCRIPT: Language = {
  name: "JavaScript",
  imports: "",
  quote: (text) => literal(text, bracedEscape),
  usual: { encode: [encodeComponent, encodeWhole, writeValue], decode: [decodeComponent, decodeWhole, readValue] },
  right: {
    encode: byPlace(encodeComponent, { form: writeForm, url: parse }),
    decode: byPlace(decodeComponent, { query: decodeValue, form: readValue, url: decodeWhole }),
  },
};
