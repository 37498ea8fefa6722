import { parseArgs } from "node:util";
import { protectedHost } from "../host/protected.ts";
import { maskUrl } from "../inspect/secrets/mask.ts";
import { FORMATS } from "../links/formats/detect.ts";
import { isOneUrl } from "../links/one-url.ts";
import { type Choices, merged } from "../page/settings.ts";
import { excerpt } from "../text/visible.ts";
import { outputEncoding } from "../whatwg/encoding.ts";
import { Url } from "../whatwg/url.ts";
import { ALLOWED, FLAGS } from "./flags.ts";
import { type Config, configIn, domainsIn, settingsIn } from "./option-files.ts";
import type { JobOptions } from "./scan/options.ts";

export class UsageError extends Error {}

const LEVELS = ["danger", "warning", "never", "deceptive", "broken", "insecure", "untidy"] as const;
const OUTPUTS = ["lines", "grouped", "json", "sarif", "github"] as const;

export type FailLevel = (typeof LEVELS)[number];
export type Output = (typeof OUTPUTS)[number];

export interface Options extends JobOptions {
  readonly failOn: readonly FailLevel[];
  readonly failOnEmpty: boolean | undefined;
  readonly updateBaseline: boolean | undefined;
  readonly output: Output | undefined;
  readonly text?: string | undefined;
}

export type Command =
  | { readonly name: "help" | "version" | "extension" }
  | { readonly name: "inspect" | "message"; readonly url: string; readonly options: Options }
  | { readonly name: "scan"; readonly paths: readonly string[]; readonly options: Options }
  | { readonly name: "playground"; readonly port: number | undefined };

const quote = (text: string) => `"${excerpt(maskUrl(text))}"`;

function split(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message.replaceAll("\n", " ") : String(error));
  }
}

function oneOf<Value extends string>(flag: string, allowed: readonly Value[], given: string): Value {
  const value = allowed.find((each) => each === given);
  if (value === undefined)
    throw new UsageError(`${flag} takes ${allowed.slice(0, -1).join(", ")} or ${allowed.at(-1)}, not ${quote(given)}.`);
  return value;
}

/** A flag goes before the configuration file. Their lists add up. */
function optionsFrom(values: ReturnType<typeof split>["values"], config: Config = {}): Options {
  const { base = config.base ?? "", baseline = config.baseline, encoding, "update-baseline": updateBaseline } = values;
  if (baseline === "" || (updateBaseline && baseline === undefined))
    throw new UsageError("Name the baseline's file, as in --baseline hrefscope-baseline.json.");
  const failOn = (values["fail-on"] ?? config.failOn ?? "danger")
    .split(",")
    .map((level) =>
      oneOf(values["fail-on"] === undefined ? "The configuration's failOn" : "--fail-on", LEVELS, level.trim()),
    );
  const format = values.format === undefined ? undefined : oneOf("--format", FORMATS, values.format);
  const output =
    values.output === undefined ? (values.json ? "json" : undefined) : oneOf("--output", OUTPUTS, values.output);
  if (values.json && output !== "json") throw new UsageError("Give either --json or --output.");
  const protect = (values.protect ?? []).flatMap((list) => list.split(/[\s,]+/)).filter((entry) => entry !== "");
  const unusable = protect.find((entry) => protectedHost(entry) === null);
  if (unusable !== undefined)
    throw new UsageError(`--protect takes domains that can be registered, and ${quote(unusable)} is none.`);
  if (base !== "" && Url.parse(base) === null)
    throw new UsageError(`--base takes an absolute URL, and ${quote(base)} is none.`);
  if (outputEncoding(encoding) === null)
    throw new UsageError(`--encoding takes a label such as windows-1252, and ${quote(encoding ?? "")} is none.`);
  const listed = (values["protect-file"] ?? []).flatMap(domainsIn);
  const settings = [config, ...(values.rules ?? []).map(settingsIn)];
  const choices = settings.reduce<Choices>(merged, { protect: [...protect, ...listed] });
  return {
    ...values,
    base,
    protect: choices.protect,
    rules: choices.rules,
    failOn,
    failOnEmpty: values["fail-on-empty"] ?? config.failOnEmpty,
    exclude: [...(config.exclude ?? []), ...(values.exclude ?? [])],
    gitignore: values.gitignore ?? config.gitignore,
    baseline,
    updateBaseline,
    format,
    output,
    json: output === "json",
    revealPasswords: values["reveal-passwords"],
    showIgnored: values["show-ignored"],
  };
}

export function parseCommand(args: string[]): Command {
  const { values, positionals, tokens } = split(args);
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };
  const [first, ...rest] = positionals;
  if (first === undefined) throw new UsageError("Give a URL, or one of scan, playground and extension.");
  // After "--", even "scan" is a URL.
  const literal = tokens.find(({ kind }) => kind !== "option")?.kind === "option-terminator";
  const name = !literal && (first === "scan" || first === "playground" || first === "extension") ? first : "inspect";

  const stray = Object.keys(values).find((flag) => !ALLOWED[name].includes(flag));
  if (stray !== undefined)
    throw new UsageError(`--${stray} does not apply to ${name === "inspect" ? "a single URL" : name}.`);
  if (name === "scan") {
    if (rest.length === 0) throw new UsageError("scan needs a file, a folder, or - for standard input.");
    return { name, paths: rest, options: optionsFrom(values, configIn(values.config)) };
  }
  if (rest.length > 0)
    throw new UsageError(
      name === "inspect"
        ? "Give one URL, in quotes if it holds a space. For several, use scan."
        : `${name} takes no argument.`,
    );
  // A base, a text or an encoding belongs to one link.
  const isUrl =
    literal || isOneUrl(first) || [values.base, values.text, values.encoding].some((value) => value !== undefined);
  if (name === "inspect") return { name: isUrl ? name : "message", url: first, options: optionsFrom(values) };
  if (name === "extension") return { name };
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65_536)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not ${quote(values.port)}.`);
  }
  return { name, port: values.port === undefined ? undefined : Number(values.port) };
}
