import fc from "fast-check";
import { Uri } from "../rfc3986/uri.ts";
import { Url } from "../whatwg/url.ts";
import { baseLike, uriLike, urlLike } from "./generators.ts";

/** Decoded text, rich in delimiters and in what looks encoded already. It has no lone surrogate. */
export const decodedValue = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."/\\:@?#[]%&=+;,. a\t\0é\ufeff", "%2F", "%2e", "%25"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  ),
  maxLength: 6,
});

function parsed<Link>(texts: fc.Arbitrary<string>, parse: (text: string) => Link | null): fc.Arbitrary<Link> {
  return texts.map((text) => parse(text)).filter((link): link is Link & {} => link !== null);
}

export const anyUri = parsed(fc.oneof(uriLike, baseLike), Uri.parse);
export const anyUrl = parsed(fc.oneof(urlLike, baseLike), Url.parse);
