import { fileURLToPath } from "node:url";

/** The screens enter the core as "@core/NAME". tsconfig.json says the same to the type checker. */
export const DOORS = { alias: { "@core": fileURLToPath(new URL("../../core/doors", import.meta.url)) } };
