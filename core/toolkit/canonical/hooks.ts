import { assertString } from "../../arguments.ts";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { checkCombination, checkComponent } from "../../rfc3986/grammar.ts";
import type { UriParts } from "../../rfc3986/parts.ts";
import { percentEncode } from "../../text/percent.ts";
import { assertFields } from "../fields.ts";
import type { CanonicalHooks } from "./options.ts";
import { hidesHostInPath } from "./read.ts";

/** In the order that hooks run, each with what would end its component early or be stripped from it. */
const ESCAPED: Record<keyof UriParts, RegExp | null> = {
  scheme: null,
  userInfo: /[^!-~]+|[/\\?#@]/g,
  host: /[^\0-\x7f]+/g,
  port: null,
  path: /[^!-~]+|[\\?#]/g,
  query: /[^!-~]+|#/g,
  fragment: /[^!-~]+/g,
};

function checked(name: keyof UriParts, value: unknown): string | null {
  if (value === null && name !== "path") return null;
  assertString(value, `The result of the ${name} hook`);
  const text = ESCAPED[name] === null ? value : percentEncode(value, ESCAPED[name]);
  const rejection = name === "scheme" || name === "host" || name === "port" ? checkComponent(name, text) : null;
  if (rejection !== null) throw new InvalidUriError(rejection, `The ${name} hook gave no valid ${name}`);
  return text;
}

/** A hook changes its own component and no other: a result that would parse back differently is refused. */
export function applyHooks(canonical: UriParts, hooks: CanonicalHooks): UriParts {
  assertFields(hooks, "hooks", Object.keys(ESCAPED).join(" "));
  let parts = canonical;
  for (const name of Object.keys(ESCAPED) as (keyof UriParts)[]) {
    const hook = hooks[name] as ((value: string | null, components: UriParts) => unknown) | undefined;
    if (hook === undefined) continue;
    if (typeof hook !== "function") throw new TypeError(`hooks.${name} must be a function`);
    const value = hook(parts[name], Object.freeze(parts));
    if (value !== parts[name]) parts = { ...parts, [name]: checked(name, value) };
  }
  const lostHost = hidesHostInPath(parts) && !hidesHostInPath(canonical);
  const rejection = lostHost ? ({ index: 0, rule: "authority" } as const) : checkCombination(parts);
  if (rejection !== null) throw new InvalidUriError(rejection, "The hooks gave components that do not fit together");
  return parts;
}
