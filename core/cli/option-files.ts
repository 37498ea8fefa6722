// The files that options name.

import { existsSync, readFileSync } from "node:fs";
import { findingEntry } from "../inspect/catalog.ts";
import { maskUrl } from "../inspect/secrets/mask.ts";
import { textOfBytes } from "../links/text-file.ts";
import { readDomainList } from "../page/domain-list.ts";
import { parseSettings, type Settings } from "../page/settings.ts";
import { excerpt } from "../text/visible.ts";
import { reasonFor } from "./reason.ts";
import type { ScanOptions } from "./scan/options.ts";

/** Throws an Error that names the file. */
export function fromFile<Content>(path: string, read: (text: string) => Content): Content {
  try {
    return read(textOfBytes(readFileSync(path)));
  } catch (error) {
    throw new Error(`${path}: ${reasonFor(error)}`);
  }
}

function checkedSettings(text: string): Settings {
  const settings = parseSettings(text);
  const unknown = settings.rules?.find(({ code }) => code && findingEntry(code) === undefined);
  if (unknown) throw new Error(`No finding has the code "${excerpt(unknown.code ?? "")}"`);
  return settings;
}

export function settingsIn(path: string): Settings {
  return fromFile(path, (text) => {
    const settings = checkedSettings(text);
    if (settings.rules === undefined && settings.protect.length === 0)
      throw new Error('It has neither "rules" nor "protect"');
    return settings;
  });
}

/** Exported settings, with the options of a scan beside them. docs/formats.md describes the format. */
export interface Config extends Pick<ScanOptions, "protect" | "rules" | "base" | "baseline" | "exclude" | "gitignore"> {
  readonly failOn?: string;
  readonly failOnEmpty?: boolean;
}

const USUAL_CONFIG = "hrefscope.config.json";

const isText = (value: unknown) => typeof value === "string";
const isBoolean = (value: unknown) => typeof value === "boolean";
const CONFIG_FIELDS: Record<string, readonly [what: string, fits: (value: unknown) => boolean]> = {
  base: ["a string", isText],
  baseline: ["a string", isText],
  exclude: ["an array of strings", (value) => Array.isArray(value) && value.every(isText)],
  failOn: ["a string", isText],
  failOnEmpty: ["true or false", isBoolean],
  gitignore: ["true or false", isBoolean],
};

/** The file that was named, or else the usual one of the working directory, if it is there. */
export function configIn(path: string | undefined): Config {
  if (path === undefined && !existsSync(USUAL_CONFIG)) return {};
  return fromFile(path ?? USUAL_CONFIG, (text) => {
    const config = checkedSettings(text);
    for (const [name, value] of Object.entries(config)) {
      if (/^(?:version|protect|rules|\$schema)$/.test(name)) continue;
      // A misspelt field would otherwise let a build pass.
      const field = Object.hasOwn(CONFIG_FIELDS, name) ? CONFIG_FIELDS[name] : undefined;
      if (field === undefined)
        throw new Error(`"${excerpt(name)}" is none of rules, protect, ${Object.keys(CONFIG_FIELDS).join(", ")}`);
      if (!field[1](value)) throw new Error(`${name} must be ${field[0]}`);
    }
    return config;
  });
}

export function domainsIn(path: string): readonly string[] {
  return fromFile(path, (text) => {
    const { domains, refused } = readDomainList(text);
    const [first] = refused;
    if (first)
      throw new Error(
        `Line ${first.line} has "${excerpt(maskUrl(first.entry))}", which is no domain that can be registered`,
      );
    if (domains.length === 0) throw new Error("It names no domain");
    return domains;
  });
}
