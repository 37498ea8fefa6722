// The flags, and which command takes each.

const SHARED = {
  base: { type: "string" },
  protect: { type: "string", multiple: true },
  "protect-file": { type: "string", multiple: true },
  rules: { type: "string", multiple: true },
  "show-ignored": { type: "boolean" },
  "fail-on": { type: "string" },
  json: { type: "boolean" },
  encoding: { type: "string" },
  "reveal-passwords": { type: "boolean" },
} as const;

const OF_SCAN = {
  all: { type: "boolean" },
  config: { type: "string" },
  exclude: { type: "string", multiple: true },
  format: { type: "string" },
  output: { type: "string" },
  "fail-on-empty": { type: "boolean" },
  gitignore: { type: "boolean" },
  baseline: { type: "string" },
  "update-baseline": { type: "boolean" },
} as const;

export const FLAGS = {
  ...SHARED,
  ...OF_SCAN,
  text: { type: "string" },
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export const ALLOWED = {
  inspect: [...Object.keys(SHARED), "text"],
  scan: Object.keys({ ...SHARED, ...OF_SCAN }),
  playground: ["port"],
  extension: [] as string[],
};
