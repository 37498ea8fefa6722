import { type DefaultTreeAdapterMap, html, Parser, type ParserOptions, type Token } from "parse5";
import { LIMITS } from "../../limits.ts";
import type { PlacedAttribute } from "./tree.ts";

/** What stands between the start of an attribute and its value. */
const BEFORE_VALUE = /^[^=]*=\s*["']?/;

/** Since 2025 a `<select>` keeps whatever is inside it. parse5 still drops that, unless it takes the tag for an unknown one. */
function withTodaysSelect(token: Token.TagToken): Token.TagToken {
  if (token.tagID === html.TAG_ID.SELECT) token.tagID = html.TAG_ID.UNKNOWN;
  return token;
}

/** parse5, with the place of its value in each attribute. */
export class FullParser extends Parser<DefaultTreeAdapterMap> {
  /** The start tag that was read last. */
  tag: Token.TagToken | undefined;
  readonly #source: string;
  readonly #onTooManyWords: () => void;

  constructor(source: string, options: ParserOptions<DefaultTreeAdapterMap>, onTooManyWords: () => void) {
    super(options);
    this.#source = source;
    this.#onTooManyWords = onTooManyWords;
  }

  override onStartTag(token: Token.TagToken): void {
    this.tag = token;
    token.attrs = token.attrs.map(({ name, value }): PlacedAttribute => {
      const { startOffset = 0, endOffset = 0 } = token.location?.attrs?.[name] ?? {};
      const before = BEFORE_VALUE.exec(this.#source.slice(startOffset, endOffset))?.[0] ?? "";
      return { name, value, valueOffset: startOffset + before.length };
    });
    super.onStartTag(withTodaysSelect(token));
  }

  override onEndTag(token: Token.TagToken): void {
    super.onEndTag(withTodaysSelect(token));
  }

  /** Text that stands in a table but in no cell is held back until the next tag, and each word takes as much as a node. */
  override onCharacter(token: Token.CharacterToken): void {
    if (this.pendingCharacterTokens.length > LIMITS.nodesPerFile) this.#onTooManyWords();
    super.onCharacter(token);
  }
}
