import { assertString } from "../../arguments.ts";
import { checkComponent } from "../../rfc3986/grammar.ts";
import { assertFields } from "../fields.ts";
import { BUILT_IN_SCHEMES } from "./built-in.ts";
import { HIGHEST_PORT, isPort, type Scheme, type SchemeRule } from "./scheme.ts";

type Definitions = Readonly<Record<string, Partial<Scheme>>>;

export interface SchemeOptions {
  /** Default: the built-in schemes. */
  readonly schemes?: SchemeRegistry | undefined;
}

function frozenRule({ component, message, test }: SchemeRule): SchemeRule {
  if (typeof message !== "string" || typeof test !== "function") {
    throw new TypeError("A rule must have a message and a test");
  }
  return Object.freeze({ component, message, test });
}

const UNKNOWN: Scheme = { defaultPort: null, secure: false, rules: [] };

function frozenScheme(definition: Partial<Scheme>, known: Scheme): Scheme {
  const { defaultPort = known.defaultPort, secure = known.secure, rules = known.rules } = definition;
  if (defaultPort !== null && !isPort(defaultPort)) {
    throw new RangeError(`defaultPort must be null or a whole number from 0 to ${HIGHEST_PORT}`);
  }
  if (typeof secure !== "boolean") throw new TypeError("secure must be a boolean");
  return Object.freeze({ defaultPort, secure, rules: Object.freeze(rules.map(frozenRule)) });
}

/** What is known of each scheme. It is immutable, so one caller's schemes never change another's results. */
export class SchemeRegistry {
  readonly #schemes = new Map<string, Scheme>();

  /** The built-in schemes and `definitions`. A field that is left out keeps its built-in value. */
  constructor(definitions: Definitions = {}) {
    if (typeof definitions !== "object") throw new TypeError("definitions must be an object");
    for (const [name, { rfc, ...definition }] of Object.entries(BUILT_IN_SCHEMES)) this.#define(name, definition);
    for (const [name, definition] of Object.entries(definitions)) this.#define(name, definition);
  }

  #define(name: string, definition: Partial<Scheme>): void {
    if (checkComponent("scheme", name) !== null) throw new RangeError(`${JSON.stringify(name)} is no scheme name`);
    assertFields(definition, `The definition of ${name}`, "defaultPort secure rules");
    this.#schemes.set(name.toLowerCase(), frozenScheme(definition, this.get(name) ?? UNKNOWN));
  }

  get(name: string | null): Scheme | null {
    if (name === null) return null;
    assertString(name, "name");
    return this.#schemes.get(name.toLowerCase()) ?? null;
  }

  /** A copy with one more scheme, or with the given fields of a known one replaced. */
  with(name: string, definition: Partial<Scheme>): SchemeRegistry {
    assertString(name, "name");
    const copy = new SchemeRegistry(Object.fromEntries(this.#schemes));
    copy.#define(name, definition);
    return copy;
  }
}

let builtIn: SchemeRegistry | undefined;

/** Looks a scheme up in the caller's registry, or else among the built-in ones. */
export function schemeNamed(name: string | null, options?: SchemeOptions): Scheme | null {
  builtIn ??= new SchemeRegistry();
  const schemes = options?.schemes ?? builtIn;
  if (!(schemes instanceof SchemeRegistry)) throw new TypeError("schemes must be a SchemeRegistry");
  return schemes.get(name);
}
