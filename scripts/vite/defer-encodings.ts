import type { Plugin } from "vite";

/**
 * Keeps the CJK encoding tables (80 kB gzipped) out of the playground's first screen, which only parses
 * as UTF-8. The Links page brings them in with the file decoder, and that registers them for the parser too.
 */
export function deferMultibyteEncodings(): Plugin {
  return {
    name: "defer-multibyte-encodings",
    enforce: "pre",
    resolveId(source, importer) {
      const fromParser = source === "@exodus/bytes/encoding.js" && importer?.endsWith("core/whatwg/encoding.ts");
      return fromParser ? this.resolve("@exodus/bytes/encoding-lite.js", importer) : null;
    },
  };
}
