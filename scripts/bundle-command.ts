import { build } from "vite";

/**
 * Bundles the command over what tsc wrote for it: Node takes longer to find 400 modules than to run them.
 * Every chunk stays in the command's folder, from which the code finds the worker and the other builds.
 */
export async function bundleCommand(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: "node20",
      outDir: "dist/core/cli",
      emptyOutDir: false,
      copyPublicDir: false,
      minify: true,
      rolldownOptions: {
        input: { main: "core/cli/main.ts", worker: "core/cli/scan/worker.ts" },
        optimization: { inlineConst: false },
        output: { entryFileNames: "[name].js", chunkFileNames: "chunk-[name].js" },
      },
    },
  });
}
