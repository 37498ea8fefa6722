import { assertString } from "../arguments.ts";
import { LIMITS } from "../limits.ts";
import { PARSER_IDS, type ParserId } from "./catalog.ts";
import { curl, curl814 } from "./models/curl.ts";
import { go } from "./models/go.ts";
import { javaUri } from "./models/java-uri.ts";
import { javaUrl } from "./models/java-url.ts";
import { node, node26 } from "./models/node.ts";
import { php } from "./models/php.ts";
import { python } from "./models/python.ts";
import { ruby, ruby34 } from "./models/ruby.ts";
import type { Model, ParserResult } from "./result.ts";

const MODELS: Record<ParserId, Model> = {
  curl,
  "curl-8.14": curl814,
  python,
  go,
  "java-uri": javaUri,
  "java-url": javaUrl,
  php,
  ruby,
  "ruby-3.4": ruby34,
  node,
  "node-26": node26,
};

/** What a model of one program's parser makes of a text; null where that program rejects it. Never throws on a string. */
export function readAs(parser: ParserId, input: string): ParserResult | null {
  if (!PARSER_IDS.includes(parser)) throw new RangeError(`parser must be one of ${PARSER_IDS.join(", ")}`);
  assertString(input, "input");
  // Each program is handed UTF-8, which has no half characters.
  return input.length > LIMITS.urlLength ? null : MODELS[parser](input.replace(/\p{Surrogate}/gu, "\ufffd"));
}
