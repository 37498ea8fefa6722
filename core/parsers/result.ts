/** A URL's components as one program gives them, without delimiters. Which of them are decoded, and which may be "", is that program's way. */
export interface ParserResult {
  readonly scheme: string | null;
  readonly userinfo: string | null;
  readonly host: string | null;
  readonly port: string | null;
  readonly path: string | null;
  readonly query: string | null;
  readonly fragment: string | null;
}

/** Null where the program rejects the text. */
export type Model = (input: string) => ParserResult | null;

export const NOTHING: ParserResult = {
  scheme: null,
  userinfo: null,
  host: null,
  port: null,
  path: null,
  query: null,
  fragment: null,
};
