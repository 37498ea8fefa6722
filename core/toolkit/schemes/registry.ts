import { assertString } from "../../arguments.ts";
import { checkComponent } from "../../rfc3986/grammar.ts";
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

function frozenScheme({ defaultPort = null, secure = false, rules = [] }: Partial<Scheme>): Scheme {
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
    for (const [name, definition] of [...Object.entries(BUILT_IN_SCHEMES), ...Object.entries(definitions)]) {
      if (checkComponent("scheme", name) !== null) throw new RangeError(`${JSON.stringify(name)} is no scheme name`);
      if (typeof definition !== "object") throw new TypeError(`The definition of ${name} must be an object`);
      this.#schemes.set(name.toLowerCase(), frozenScheme({ ...this.get(name), ...definition }));
    }
  }

  get(name: string | null): Scheme | null {
    if (name === null) return null;
    assertString(name, "name");
    return this.#schemes.get(name.toLowerCase()) ?? null;
  }

  /** A copy with one more scheme, or with the given fields of a known one replaced. */
  with(name: string, definition: Partial<Scheme>): SchemeRegistry {
    assertString(name, "name");
    const entries = [...this.#schemes].filter(([known]) => known !== name);
    const merged = typeof definition === "object" ? { ...this.get(name), ...definition } : definition;
    return new SchemeRegistry({ ...Object.fromEntries(entries), [name]: merged });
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
