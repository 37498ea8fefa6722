import { linksInCss } from "../embedded/css.ts";
import { batchOf, type Problem, placed, type Reader } from "../source.ts";

const DAMAGED =
  "The style sheet is damaged or cut short here: a URL, a string, a comment or a block is not closed properly.";

export const readCss: Reader = ({ text, context, locate }) => {
  const problems: Problem[] = [];
  const links = linksInCss(
    text,
    (offset) => problems.length === 0 && problems.push({ ...locate(offset), message: DAMAGED, recovered: true }),
  );
  return [batchOf(context, placed(links, locate), problems)];
};
