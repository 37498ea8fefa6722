// The models give components and no places, so where a host stands, and why, is worked out from the text.
import { type Arrival, validHost } from "../../inspect/differences/programs.ts";
import { readAs } from "../../parsers/read-as.ts";
import type { Span } from "../../span.ts";
import { listOf, nameCharacter } from "../../text/visible.ts";

const MOST_MARKS = 40;
const NO_LETTER = /[^\p{L}\p{M}\p{N}._-]/gu;

const marksIn = (text: string, pattern: RegExp) => [...text.slice(0, 2000).matchAll(pattern)].slice(0, MOST_MARKS);

/** The stretch between two marks that spells the group's host. */
export function placeOfHost(input: string, { host, parsers: [parser] }: Arrival): Span | null {
  const result = parser && readAs(parser, input);
  if (!result) return null;
  const marks = marksIn(input, NO_LETTER).map(({ index }) => index);
  const spellings = (text: string) => [text, text.replace(/[\t\n\r]/g, ""), text.replace(/[\0-\x1f\x7f]/g, "_")];
  const spells = (text: string) =>
    spellings(text).some(
      (each) => each.toLowerCase() === host.toLowerCase() || (each !== "" && validHost(each) === host),
    );
  const starts = [0, ...marks.map((index) => index + 1)].filter(
    (start) => result.userinfo === null || input[start - 1] === "@",
  );
  for (const start of starts) {
    const end = [...marks, input.length].find(
      (each) => each > start && each - start < 300 && spells(input.slice(start, each)),
    );
    if (end !== undefined) return { start, end };
  }
  return null;
}

function whyThisHost(input: string, { host }: Arrival, { start, end }: Span): string {
  const [before, written, after = ""] = [input.slice(0, start), input.slice(start, end), input[end]];
  if (/[\0-\x1f\x7f]/.test(written))
    return host.includes("_")
      ? 'A control character is written as "_".'
      : /[\0-\x1f]/.test(host)
        ? "A control character stays in the host."
        : "Tabs and line ends are dropped.";
  if (after === "\\") return "A backslash counts as a slash, which ends the host.";
  if (/\\.*@$/s.test(before.slice(-2000)))
    return 'A backslash is an ordinary character, so all before the "@" is a user name.';
  if (/[^/?#:\0- ]/.test(after))
    return `The host ends at ${nameCharacter(after)}, which it may not hold. The rest becomes the path.`;
  if (before.endsWith("@")) return 'What stands before the "@" is a user name.';
  if (before === "") return "Without a scheme, the start of the text is taken for a host.";
  if (/^(?!https?:|wss?:|ftp:)[^/\\]*:$/i.test(before))
    return "What follows the scheme is taken for a host, even without slashes.";
  if (!/(?:^|[^/\\])\/\/\[?$/.test(before)) return "Slashes that are missing, extra or backwards are passed over.";
  return `The host runs from the "//" to the next ":", "/", "?" or "#"${written.includes("%") && !host.includes("%") ? ", and its escapes are decoded" : ""}.`;
}

/** Finds the characters to blame by taking each kind out, and asking the model again. */
function whyRejected(input: string, shown: string, { parsers }: Arrival): string {
  // A character of a secret is not named.
  const suspects = [
    ...new Set(
      marksIn(input, /[^\w./-]/gu).flatMap(({ 0: mark, index }) => (shown.startsWith(mark, index) ? mark : [])),
    ),
  ];
  const blamed = new Set(
    parsers.flatMap(
      (parser) =>
        suspects.findLast(
          (mark) => mark !== ":" && !input.startsWith(mark) && readAs(parser, input.replaceAll(mark, "")) !== null,
        ) ?? [],
    ),
  );
  if (blamed.size > 0)
    return `${listOf([...blamed].map(nameCharacter))} may not stand where ${blamed.size > 1 ? "they do" : "it does"}.`.replace(
      /^[a-z]/,
      (letter) => letter.toUpperCase(),
    );
  return /^[a-z][a-z\d+.-]*:/i.test(input)
    ? "The text breaks a rule for its scheme, its user, its host or its port."
    : "The text is no absolute URL.";
}

/** One sentence. `shown` is the input with its secrets masked. */
export function reasonOf(input: string, shown: string, group: Arrival, span: Span | null): string {
  if (group.outcome === "rejected") return whyRejected(input, shown, group);
  if (group.outcome !== "no host")
    return span
      ? whyThisHost(input, group, span)
      : group.parsers.length === 0
        ? "The host is that of the base."
        : "The host is what is left after decoding.";
  if (!/^[\0- ]*(?:(?:https?|wss?|ftp):|[/\\]{2}|[a-z][a-z\d+.-]*:\/\/[^/])/i.test(input))
    return "The text names no host.";
  return /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/]/i.test(input)
    ? 'What follows the "//" is not taken for a server, and that is no error.'
    : "Without exactly two slashes there is no host. A check that only allows links without one lets this pass.";
}
