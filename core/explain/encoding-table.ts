// What each standard does with a character in each component, found by parsing a URL that holds it there.

import { read } from "../inspect/read.ts";
import { encodeByte, percentEncode } from "../text/percent.ts";
import type { ValidationErrorType } from "../whatwg/validation-errors.ts";

export interface EncodingColumn {
  readonly label: string;
  readonly standard: "rfc3986" | "whatwg";
  readonly component: "userinfo" | "host" | "path" | "query" | "fragment";
  /** A URL in which "{}" stands for the component's text. */
  readonly template: string;
}

export type Treatment = "kept" | "encoded" | "rewritten" | "delimiter" | "dropped" | "rejected";

export interface EncodingCell {
  readonly treatment: Treatment;
  /** What stands for the character in the result; the whole component where that cannot be told apart. */
  readonly written: string | null;
  /** The validation error that the character adds to a URL that still parses. */
  readonly softError: ValidationErrorType | null;
  /** The URL that was parsed, and what came of it. */
  readonly input: string;
  readonly href: string | null;
}

function columnsFor(standard: EncodingColumn["standard"], scheme: string): EncodingColumn[] {
  const templates = [
    ["userinfo", "{}@example.com/"],
    ["host", "{}/"],
    ["path", "example.com/{}"],
    ["query", "example.com/?{}"],
    ["fragment", "example.com/#{}"],
  ] as const;
  return templates.map(([component, rest]) => ({
    label: component,
    standard,
    component,
    template: `${scheme}://${rest}`,
  }));
}

export const ENCODING_GROUPS = [
  { name: "RFC 3986", scope: "any scheme", columns: columnsFor("rfc3986", "https") },
  { name: "WHATWG", scope: "special scheme", columns: columnsFor("whatwg", "https") },
  {
    name: "WHATWG",
    scope: "other scheme",
    columns: [
      // The userinfo and the fragment are treated alike in every scheme, but for a backslash ending the authority.
      ...columnsFor("whatwg", "git").slice(1, 4),
      { label: "opaque path", standard: "whatwg", component: "path", template: "urn:{}" },
    ],
  },
] as const satisfies readonly { name: string; scope: string; columns: readonly EncodingColumn[] }[];

/** The letters on either side keep the character from being trimmed, and are no hex digits for a "%" to take. */
function probe(character: string, { standard, component, template }: EncodingColumn) {
  const text = `x${character}y`;
  const input = template.replace("{}", () => text);
  const reading = read(input, null, "utf-8");
  const { href, components } = reading[standard];
  const { raw, normalized } = components[component];
  return {
    input,
    href,
    intact: raw?.endsWith(text) === true,
    value: normalized?.replace(/^\//, "") ?? "",
    errors: standard === "whatwg" ? reading.whatwg.errors.map(({ type }) => type) : [],
  };
}

function treatmentOf(character: string, written: string): Treatment {
  if (written === character) return "kept";
  if (written === "") return "dropped";
  return written.startsWith("%") ? "encoded" : "rewritten";
}

export function encodingCell(character: string, column: EncodingColumn): EncodingCell {
  const { input, href, intact, value, errors } = probe(character, column);
  // Any userinfo is an error by itself, so only what a plain letter would not cause is counted.
  for (const type of probe("z", column).errors) if (errors.includes(type)) errors.splice(errors.indexOf(type), 1);
  const cell = { input, href, softError: href === null ? null : (errors[0] ?? null) };
  if (!intact) return { ...cell, treatment: "delimiter", written: null };
  if (href === null) return { ...cell, treatment: "rejected", written: null };
  const written = /^x(?!n--)(.*)y$/s.exec(value)?.[1] ?? value;
  return { ...cell, treatment: treatmentOf(character, written), written };
}

/** The character's percent-encoded form, for one that needs none too. */
export function tripletsOf(character: string): string {
  return character < "\x80" ? encodeByte(character.charCodeAt(0)) : percentEncode(character, /.+/gs);
}
