import { excerpt } from "../../text/visible.ts";
import { misfitOf } from "../unicode/latin-alphabets.ts";
import { type LabelRule, offsetsMatching } from "./rule.ts";

const LATIN = /^[\p{sc=Latin}\d_-]+$/u;

export const strangeLetters: LabelRule<"strange-letters"> = {
  code: "strange-letters",
  severity: "warning",
  impact: "deceptive",
  title: "Accents of no one language",
  explanation:
    "A nearly ASCII name has accents that no language combines, or that its country does not write, as imitations do.",
  example: { input: "https://br\u00f8wnhill.de/" },
  link: "https://www.unicode.org/reports/tr35/tr35-general.html#Exemplars",
  // An owner may call a subdomain anything, in any language.
  find: (label) =>
    label.registered && LATIN.test(label.text) && /[a-z]{2}/.test(label.text) && misfitOf(label.text, label.tld)
      ? offsetsMatching(label, /\P{ASCII}/gu)
      : [],
  describe(names, { text, tld }) {
    const why = {
      "no language": "which no one language writes together",
      "not the country's": `which the languages of .${excerpt(tld)} do not write`,
      "lone accent": "which fits the rest in no widely written language",
    }[misfitOf(text, tld) ?? "no language"];
    return `This may imitate a name without accents: it holds ${names}, ${why}.`;
  },
};
