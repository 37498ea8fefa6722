// The files that options name.

import { readFileSync } from "node:fs";
import { findingEntry } from "../inspect/catalog.ts";
import { maskUrl } from "../inspect/secrets/mask.ts";
import { textOfBytes } from "../links/text-file.ts";
import { readDomainList } from "../page/domain-list.ts";
import type { Settings } from "../page/settings.ts";
import { parseSettings } from "../page/settings.ts";
import { excerpt } from "../text/visible.ts";
import { reasonFor } from "./terminal.ts";

/** Throws an Error that names the file. */
function fromFile<Content>(path: string, read: (text: string) => Content): Content {
  try {
    return read(textOfBytes(readFileSync(path)));
  } catch (error) {
    throw new Error(`${path}: ${reasonFor(error)}`);
  }
}

export function settingsIn(path: string): Settings {
  return fromFile(path, (text) => {
    const settings = parseSettings(text);
    if (settings.rules === undefined && settings.protect.length === 0)
      throw new Error('It has neither "rules" nor "protect"');
    const unknown = settings.rules?.find(({ code }) => code && findingEntry(code) === undefined);
    if (unknown) throw new Error(`No finding has the code "${excerpt(unknown.code ?? "")}"`);
    return settings;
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
