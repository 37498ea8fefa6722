import { DIGIT_LOOKALIKES } from "../unicode/script-facts.ts";
import { type LabelRule, offsetsWhere } from "./rule.ts";

const passesForDigit = (character: string) => DIGIT_LOOKALIKES.includes(character);

export const digitLookalike: LabelRule<"digit-lookalike"> = {
  code: "digit-lookalike",
  severity: "warning",
  impact: "deceptive",
  title: "Letters passing for digits",
  explanation: "A label reads as a number, but some of its digits are letters or foreign digits.",
  example: { input: "https://\u043760.com/" },
  link: "https://www.unicode.org/reports/tr39/#Confusable_Detection",
  find: (label) =>
    label.characters.every((character) => /\d/.test(character) || passesForDigit(character))
      ? offsetsWhere(label, passesForDigit)
      : [],
  describe: (names) => `The name reads as a number, but is written with ${names} in place of ordinary digits.`,
};
