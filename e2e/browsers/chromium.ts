import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BrowserContext, type CDPSession, chromium, type Page } from "@playwright/test";
import { findBrowser, OFFLINE_FLAGS } from "../../scripts/browsers.js";
import type { DevTools, Point, Realm } from "./devtools.ts";
import { until } from "./until.ts";

/** DevTools' own modules, for scripts that run in its page. */
const MODULES = `
  const [UI, SDK, Common] = await Promise.all(["ui/legacy/legacy", "core/sdk/sdk", "core/common/common"].map((path) => import("./" + path + ".js")));
  const view = UI.InspectorView.InspectorView.maybeGetInspectorViewInstance();`;

export class ChromiumDevTools implements DevTools {
  readonly name = "chromium";
  readonly page = this.#realm(async () => this.#tab);
  readonly panel = this.#realm(() => this.#frame("panel.html"));
  readonly sidebar = this.#realm(() => this.#frame("sidebar.html"));
  readonly #context: BrowserContext;
  readonly #browser: CDPSession;
  #tab: Page;
  #devtools: Page | null = null;

  private constructor(context: BrowserContext, browser: CDPSession, tab: Page) {
    this.#context = context;
    this.#browser = browser;
    this.#tab = tab;
  }

  static async launch(build = "dist/chrome"): Promise<ChromiumDevTools> {
    // Without this, Playwright never attaches to the DevTools page.
    process.env.PW_CHROMIUM_ATTACH_TO_OTHER = "1";
    const folder = resolve(build);
    const context = await chromium.launchPersistentContext("", {
      executablePath: findBrowser("chromium"),
      viewport: null,
      colorScheme: null,
      ignoreHTTPSErrors: true,
      args: [
        `--disable-extensions-except=${folder}`,
        `--load-extension=${folder}`,
        "--window-size=1400,900",
        ...OFFLINE_FLAGS,
      ],
    });
    const browser = await context.browser()?.newBrowserCDPSession();
    if (browser === undefined) throw new Error("Chromium gave no browser session");
    await until("the extension to load", () => context.serviceWorkers()[0]);
    return new ChromiumDevTools(context, browser, await context.newPage());
  }

  get #front(): Page {
    if (this.#devtools === null) throw new Error("DevTools is not open");
    return this.#devtools;
  }

  #frame(file: string) {
    return until(file, () => this.#front.frames().find((frame) => frame.url().endsWith(file)));
  }

  #realm(find: () => Promise<Pick<Page, "evaluate">>): Realm {
    return { evaluate: async (script, argument) => (await find()).evaluate(script as never, argument) as never };
  }

  #inFront<Result>(body: string): Promise<Result> {
    return this.#front.evaluate(`(async () => { ${MODULES} ${body} })()`);
  }

  async reset() {
    await this.closeDevTools();
    const old = this.#tab;
    this.#tab = await this.#context.newPage();
    await old.close();
  }

  async navigate(url: string) {
    await this.#tab.goto(url);
  }

  async open() {
    const session = await this.#context.newCDPSession(this.#tab);
    const { targetInfo } = await session.send("Target.getTargetInfo");
    await session.detach();
    await this.#browser.send("Target.openDevTools", { targetId: targetInfo.targetId, panelId: "console" });
    this.#devtools = await until("DevTools", () =>
      this.#context.pages().find((page) => page.url().startsWith("devtools://")),
    );
    await until("our tab", () =>
      this.#inFront(`return view?.tabbedPane.tabIds().some((id) => id.startsWith("chrome-extension://"))`),
    );
    await this.resizePanel(1280, 640);
  }

  async isOpen() {
    return this.#devtools !== null;
  }

  async showPanel() {
    await this.#inFront(
      `await view.showPanel(view.tabbedPane.tabIds().find((id) => id.startsWith("chrome-extension://")))`,
    );
    await this.#frame("panel.html");
  }

  async closeDevTools() {
    await this.#devtools?.close();
    this.#devtools = null;
  }

  quit() {
    return this.#context.close();
  }

  async moveTo({ x, y }: Point) {
    const box = await this.#front.locator('iframe[src$="panel.html"]').boundingBox();
    await this.#front.mouse.move(x + (box?.x ?? 0), y + (box?.y ?? 0), { steps: 2 });
  }

  async clickAt(point: Point, button: "left" | "right" = "left") {
    await this.moveTo(point);
    await this.#front.mouse.down({ button });
    await this.#front.mouse.up({ button });
  }

  async drag(from: Point, to: Point) {
    await this.moveTo(from);
    await this.#front.mouse.down();
    await this.moveTo(to);
    await this.#front.mouse.up();
  }

  press(key: string) {
    return this.#front.keyboard.press(key);
  }

  type(text: string) {
    return this.#front.keyboard.type(text);
  }

  revealedId() {
    return this.#inFront<string | null>(`
      const node = UI.Context.Context.instance().flavor(SDK.DOMModel.DOMNode);
      return view.tabbedPane.selectedTabId === "elements" ? (node?.getAttribute("id") ?? null) : null;`);
  }

  openedSource() {
    return this.#inFront<string | null>(`
      if (view.tabbedPane.selectedTabId !== "sources") return null;
      const { SourcesPanel } = await import("./panels/sources/sources.js");
      const { state } = SourcesPanel.SourcesPanel.instance().sourcesView().currentSourceFrame().textEditor;
      const { number, text } = state.doc.lineAt(state.selection.main.head);
      return number + ": " + text.trim();`);
  }

  async selectInElements(selector: string) {
    await this.#inFront(`
      const model = SDK.TargetManager.TargetManager.instance().primaryPageTarget().model(SDK.DOMModel.DOMModel);
      const root = await model.requestDocument();
      await Common.Revealer.reveal(model.nodeForId(await model.querySelector(root.id, ${JSON.stringify(selector)})));
      const { ElementsPanel } = await import("./panels/elements/elements.js");
      const tabs = ElementsPanel.ElementsPanel.instance().sidebarPaneView.tabbedPane();
      tabs.selectTab("hrefscope");`);
  }

  /** No input reaches a headless browser's own toolbar or menus, so the extension's real listeners are sent the event. */
  async #playgroundAfter(event: string, awaited: string): Promise<string> {
    const worker = await until("the background", () => this.#context.serviceWorkers().at(-1));
    const [page] = await Promise.all([this.#context.waitForEvent("page"), worker.evaluate(event)]);
    await page.getByText(awaited).first().waitFor();
    const text = await page.locator("body").innerText();
    await page.close();
    return text;
  }

  pressToolbarButton(awaited: string) {
    return this.#playgroundAfter("void chrome.action.onClicked.dispatch({})", awaited);
  }

  async chooseMenuItem(awaited: string) {
    const click = await this.#tab.evaluate(() => ({
      linkUrl: document.links[0]?.href,
      selectionText: String(getSelection()),
      pageUrl: location.href,
    }));
    // An update fails unless the item is in the menu.
    const event = `chrome.contextMenus.update("inspect", {}).then(() => void chrome.contextMenus.onClicked.dispatch(${JSON.stringify(click)}))`;
    return this.#playgroundAfter(event, awaited);
  }

  async download(action: () => Promise<void>) {
    const [download] = await Promise.all([this.#front.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
  }

  async setTheme(theme: "light" | "dark") {
    await this.#front.emulateMedia({ colorScheme: theme });
  }

  async resizePanel(width: number, height: number) {
    await this.#inFront(`
      const { DockController } = UI.DockController;
      if (DockController.instance().canDock()) DockController.instance().setDockSide("undocked");`);
    // DevTools' row of tabs takes the rest.
    await this.#front.setViewportSize({ width, height: height + 27 });
  }

  async setHostAccess(granted: boolean) {
    const settings = await this.#context.newPage();
    await settings.goto("chrome://extensions");
    await settings.evaluate(`(async () => {
      const { id } = (await chrome.developerPrivate.getExtensionsInfo()).find(({ name }) => name === "Hrefscope");
      await chrome.developerPrivate.updateExtensionConfiguration({ extensionId: id, hostAccess: "${granted ? "ON_ALL_SITES" : "ON_CLICK"}" });
    })()`);
    await settings.close();
  }

  async stopBackground() {
    const { targetInfos } = await this.#browser.send("Target.getTargets");
    const worker = targetInfos.find(
      ({ type, url }) => type === "service_worker" && url.startsWith("chrome-extension://"),
    );
    if (worker === undefined) throw new Error("The background worker is not running");
    await this.#browser.send("Target.closeTarget", { targetId: worker.targetId });
  }

  async collectors() {
    const session = await this.#context.newCDPSession(this.#tab);
    let contextId: number | undefined;
    session.on("Runtime.executionContextCreated", ({ context }) => {
      if (context.origin.startsWith("chrome-extension://")) contextId ??= context.id;
    });
    await session.send("Runtime.enable");
    const reply =
      contextId &&
      (await session.send("Runtime.evaluate", {
        contextId,
        expression: "globalThis.hrefscopeWanted ? hrefscopeRunning.size : null",
      }));
    await session.detach();
    return reply ? reply.result.value : null;
  }

  /** Bytes in use on the heaps of the panel and its worker. */
  async heapUsed(): Promise<number> {
    const { targetInfos } = await this.#browser.send("Target.getTargets");
    let total = 0;
    for (const { targetId } of targetInfos.filter(({ url }) => /panel\.html|assets\/worker/.test(url))) {
      const { sessionId } = await this.#browser.send("Target.attachToTarget", { targetId });
      const reply = new Promise<{ usedSize: number }>((resolve) => {
        this.#browser.on("Target.receivedMessageFromTarget", (event) => {
          const { id, result } = JSON.parse(event.message);
          if (event.sessionId === sessionId && id === 1) resolve(result);
        });
      });
      const message = JSON.stringify({ id: 1, method: "Runtime.getHeapUsage" });
      await this.#browser.send("Target.sendMessageToTarget", { sessionId, message });
      total += (await reply).usedSize;
      await this.#browser.send("Target.detachFromTarget", { sessionId });
    }
    return total;
  }

  screenshot() {
    return this.#front.screenshot();
  }
}
