import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { percentDecode } from "../../../text/percent.ts";
import { nameCharacter } from "../../../text/visible.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import type { Cases, Check } from "../check.ts";
import { matchSpan, replaced } from "../spans.ts";
import { isForWeb } from "./relative.ts";

/** The zero-width space, the word joiner and the byte order mark. */
const INVISIBLE = String.raw`[\u200b\u2060\ufeff]|%E2%80%8B|%E2%81%A0|%EF%BB%BF`;
/** Thai, Khmer and Burmese put a zero-width space between words, so only one amid ASCII counts. */
const AMID_ASCII = new RegExp(`(?<![^ -~]|%[89AB][\\dA-F])(?:${INVISIBLE}){1,9}(?![^ -~]|%[C-F])`, "gi");

export const invisibleInPath: Check<"invisible-in-path"> = {
  code: "invisible-in-path",
  severity: "warning",
  impact: "broken",
  title: "Invisible character in the path",
  explanation:
    "An invisible character was copied into the path. Nobody sees it, but the browser sends it to the server.",
  example: { input: "https://example.com/docs/%E2%80%8Bsetup/" },
  link: rfc3986Link("3.3"),
  needs: "punctuation",
  find({ reading }, found) {
    const { raw, span: path } = reading.whatwg.components.path;
    if (raw === null || path === null || !/[\u200b\u2060\ufeff]|%E[2F]/i.test(raw)) return null;
    const [match] = raw.matchAll(AMID_ASCII);
    if (match === undefined || !isForWeb(reading) || found.broken || found.explains("syntax")) return null;
    const span = matchSpan(match, path.start);
    if (touchesSecret(reading, span)) return null;
    const name = nameCharacter(percentDecode(match[0]).charAt(0));
    return {
      message: `Broken: the path contains the invisible character ${name}, so it is not the path that you see.`,
      span,
      fix: replaced(reading, path, raw.replace(AMID_ASCII, "")),
      explains: ["rejection"],
    };
  },
};

export const cases: Cases = {
  flagged: [
    ["/docs/set\u200bup/a\u200b.html?b", "/docs/setup/a.html?b"],
    ["/docs/%EF%BB%BFsetup", "/docs/setup"],
  ],
  quiet: ["/wiki/ភាសា\u200bខ្មែរ", "/wiki/%E0%B8%81%E2%80%8B%E0%B8%82", "/find?q=a%E2%80%8Bb"],
};
