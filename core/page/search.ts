// The filter's text: words that must all fit, "-word" for one that must not, "host:" and a finding's code.
import { answersIn } from "../inspect/answer.ts";
import { findingEntry } from "../inspect/catalog.ts";
import { maskEmbedded, maskUrl } from "../inspect/secrets/mask.ts";
import { literalPattern } from "../text/pattern.ts";
import type { Row } from "./row.ts";

export type TextTest = (text: string) => boolean;
export type RowTest = (row: Row) => boolean;

const MOST_TERMS = 20;

const inHost = ({ judgement: { host } }: Row, test: TextTest) =>
  host !== null && (test(host.unicode) || test(host.ascii));

/** Tries the link as written and as resolved, its redirects, its host and its text. A masked secret cannot be found. */
export function anywhere(test: TextTest, revealed: boolean): RowTest {
  return (row) => {
    const locations = row.link.answer ? answersIn(row.link.answer).flatMap(({ location }) => location ?? []) : [];
    if ([row.link.url, row.judgement.href ?? "", ...locations].some((url) => test(revealed ? url : maskUrl(url))))
      return true;
    if (inHost(row, test)) return true;
    for (const { link } of row.entries) if (test(revealed ? link.text : maskEmbedded(link.text))) return true;
    return false;
  };
}

function holding(word: string): TextTest {
  const expression = new RegExp(literalPattern(word), "i");
  return (text) => expression.test(text);
}

function termTest(term: string, revealed: boolean): RowTest {
  if (term.length > 1 && term.startsWith("-") && !term.startsWith("--")) {
    const fits = termTest(term.slice(1), revealed);
    return (row) => !fits(row);
  }
  if (term.startsWith("host:")) {
    const test = holding(term.slice("host:".length));
    return (row) => inHost(row, test);
  }
  const inText = anywhere(holding(term.replace(/^"(.+)"$/, "$1")), revealed);
  if (findingEntry(term) === undefined) return inText;
  return (row) => row.judgement.codes.some((code) => code === term) || inText(row);
}

/** Quotes keep a phrase together. Null for an empty filter. */
export function searchTest(search: string, revealed: boolean): RowTest | null {
  const tests = (search.match(/-?"[^"]+"|\S+/g) ?? []).slice(0, MOST_TERMS).map((term) => termTest(term, revealed));
  return tests.length === 0 ? null : (row) => tests.every((test) => test(row));
}
