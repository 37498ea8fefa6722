/** A document that a test can look into. The function is sent as text, so it may use only its argument. */
export interface Realm {
  evaluate<Result, Argument = undefined>(
    script: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A real browser with the built extension, and what the scenarios need of its DevTools. */
export interface DevTools {
  readonly name: "chromium" | "firefox";
  readonly page: Realm;
  readonly panel: Realm;
  readonly sidebar: Realm;

  /** Closes DevTools, and leaves one new tab. */
  reset(): Promise<void>;
  navigate(url: string): Promise<void>;
  /** Opens DevTools, on another tool than ours. */
  open(): Promise<void>;
  isOpen(): Promise<boolean>;
  showPanel(): Promise<void>;
  closeDevTools(): Promise<void>;
  quit(): Promise<void>;

  /** Real input. Points are in the panel's viewport. */
  moveTo(point: Point): Promise<void>;
  clickAt(point: Point, button?: "left" | "right"): Promise<void>;
  drag(from: Point, to: Point): Promise<void>;
  /** A key's name, after "Control+" or "Shift+" if that is held. */
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;

  /** The id of the node that is selected in Elements, if that tool is showing. */
  revealedId(): Promise<string | null>;
  /** The line that the cursor is on in Sources, if that tool is showing. Only Chromium lets an extension open one. */
  openedSource?(): Promise<string | null>;
  /** Selects the top document's first match in Elements, and shows our sidebar. */
  selectInElements(selector: string): Promise<void>;
  /** Each opens the extension's playground, waits until it shows this text, closes it, and gives its text. */
  pressToolbarButton(awaited: string): Promise<string>;
  /** For the page's first link, or else for its selection. */
  chooseMenuItem(awaited: string): Promise<string>;
  /** The content of the file that the action saves. */
  download(action: () => Promise<void>): Promise<{ name: string; text: string }>;
  setTheme(theme: "light" | "dark"): Promise<void>;
  resizePanel(width: number, height: number): Promise<void>;
  setHostAccess(granted: boolean): Promise<void>;
  stopBackground(): Promise<void>;
  /** How many collectors run in the top document; null if the extension has never run anything there. */
  collectors(): Promise<number | null>;
  /** A PNG of DevTools. */
  screenshot(): Promise<Buffer>;
}
