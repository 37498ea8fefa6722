import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** The bytes that a minified, gzipped bundle needs for one export of the library. */
export async function gzippedSizeOf(name: string): Promise<number> {
  const result = await build({
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "entry" ? id : null),
        load: (id) =>
          id === "entry"
            ? `import { ${name} } from ${JSON.stringify(resolve("core/index.ts"))}; globalThis.kept = ${name};`
            : null,
      },
    ],
    build: { write: false, rolldownOptions: { input: "entry", optimization: { inlineConst: false } } },
  });
  if (!("output" in result)) throw new Error("The build gave no output");
  return gzipSync(result.output[0].code).length;
}
