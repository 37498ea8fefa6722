import { resolve } from "node:path";
import type { Plugin } from "vite";

/** Keeps the popular domains and the tables of likenesses out of the playground's first screen. A worker has its own. */
export function deferHostTables(): Plugin {
  return {
    name: "defer-host-tables",
    apply: "build",
    enforce: "pre",
    resolveId(source, importer) {
      const fromRules = source.endsWith("/large-tables.ts") && importer?.includes("/core/host/");
      return fromRules ? resolve("playground/app/deferred-tables.ts") : null;
    },
  };
}
