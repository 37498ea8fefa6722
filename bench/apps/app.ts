// A framework's starter app, with bugs planted in it.

export type Mode = "dev" | "production";

export type Kind =
  | "route in a Link"
  | "route"
  | "undefined value"
  | "image"
  | "lazy image"
  | "CSS background"
  | "fetch"
  | "anchor"
  | "og:image"
  | "PDF"
  | "script"
  | "style sheet"
  | "no scheme";

export interface Bug {
  kind: Kind;
  /** Part of the URL as it is in the DOM or the request. No other link on the page has it. */
  url: string;
  /** The source file's path from the app's root. */
  file: string;
  /** Text that is only on the line that a developer must change. For a fetch, that is the line of the call. */
  mark: string;
}

/** A change to one of the starter's files. It replaces the first match, and there must be one. */
export type Edit = [file: string, from: string | RegExp, to: string];

/** A program and its arguments. It runs in the app's root, and may be one that the app installed. */
export type Command = [program: string, ...args: string[]];

export interface App {
  name: string;
  /** The page that has all the bugs. */
  path: string;
  /** These make and install the starter in an empty folder. */
  create: Command[];
  edits: Edit[];
  /** The text of each file that we add, by its path from the app's root. */
  files: Record<string, string>;
  bugs: Bug[];
  /** The URLs that we add to the page and that must stay quiet. The starter has more of its own. */
  honest: string[];
  /** It writes source maps. Only Next writes them for CSS too, as a build by Vite has none for style sheets. */
  build: Command;
  /** Each is given `--port` as well. */
  servers: Record<Mode, Command>;
}

export const HOST = "127.0.0.1";

export const install = (...packages: string[]): Command => [
  "npm",
  "install",
  "--ignore-scripts",
  "--save-exact",
  "--no-audit",
  "--no-fund",
  ...packages,
];

export const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle cx="12" cy="12" r="10"/></svg>`;
