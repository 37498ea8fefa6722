import { build, type Plugin } from "vite";
import { DOORS } from "./doors.ts";

/**
 * Builds the collector as one classic script. The extension plugin's own way would list it under
 * web_accessible_resources, by which every site could detect the extension.
 */
export function collectorScript(): Plugin {
  return {
    name: "collector-script",
    async generateBundle() {
      const results = await build({
        configFile: false,
        logLevel: "warn",
        resolve: DOORS,
        build: { write: false, lib: { entry: "extension/collector/main.ts", formats: ["iife"], name: "collector" } },
      });
      const [result] = [results].flat();
      if (result === undefined || !("output" in result)) throw new Error("The collector's build gave no output");
      this.emitFile({ type: "asset", fileName: "collector.js", source: result.output[0].code });
    },
  };
}
