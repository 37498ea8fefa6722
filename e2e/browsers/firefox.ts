import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import manifest from "../../manifest.json" with { type: "json" };
import type { DevTools, Point, Realm } from "./devtools.ts";
import { Marionette } from "./marionette.ts";
import { until } from "./until.ts";

/** What scripts in the chrome context work with. */
const PRELUDE = `
  const ID = "${manifest.browser_specific_settings.gecko.id}";
  const { require } = ChromeUtils.importESModule("resource://devtools/shared/loader/Loader.sys.mjs");
  const { gDevTools } = require("devtools/client/framework/devtools");
  const toolbox = gDevTools.getToolboxForTab(gBrowser.selectedTab);
  const { extension } = WebExtensionPolicy.getByID(ID);
  const browserOf = (file) => [...extension.views].findLast((view) => view.xulBrowser?.currentURI?.filePath.endsWith(file))?.xulBrowser;`;

/** WebDriver's code points for the keys that the scenarios press. */
const KEYS: Record<string, string> = {
  Backspace: "\ue003",
  Tab: "\ue004",
  Enter: "\ue006",
  Shift: "\ue008",
  Control: "\ue009",
  Escape: "\ue00c",
  End: "\ue010",
  Home: "\ue011",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  ArrowRight: "\ue014",
  ArrowDown: "\ue015",
};

export class FirefoxDevTools implements DevTools {
  readonly name = "firefox";
  readonly page = this.#realm("gBrowser.selectedBrowser");
  readonly panel = this.#realm('browserOf("panel.html")');
  readonly sidebar = this.#realm('browserOf("sidebar.html")');
  readonly #client: Marionette;
  readonly #downloads: string;

  private constructor(client: Marionette, downloads: string) {
    this.#client = client;
    this.#downloads = downloads;
  }

  static async launch(build = "dist/firefox"): Promise<FirefoxDevTools> {
    const downloads = mkdtempSync(join(tmpdir(), "hrefscope-downloads-"));
    const client = await Marionette.launch({
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
      "devtools.inspector.three-pane-enabled": false,
      // One test's Escape would open it, and leave less room for the panel in the tests that follow.
      "devtools.toolbox.splitconsole.enabled": false,
    });
    await client.send("Addon:Install", { path: resolve(build), temporary: true });
    return new FirefoxDevTools(client, downloads);
  }

  #run<Result>(body: string, ...args: unknown[]): Promise<Result> {
    return this.#client.run(`${PRELUDE} ${body}`, ...args);
  }

  #realm(browser: string): Realm {
    return {
      evaluate: async (script, argument) => {
        // As JSON text, so that Marionette takes nothing in the result for a reference to an element.
        const body = `return Promise.resolve((${script})(${JSON.stringify(argument)})).then((value) => JSON.stringify([value]))`;
        const ask = `return ${browser}?.browsingContext.currentWindowGlobal.getActor("MarionetteCommands").executeScript(args[0], [], { timeout: 60000 })`;
        await until(browser, () => this.#run(`return Boolean(${browser})`));
        return JSON.parse(await this.#run<string>(ask, body))[0];
      },
    };
  }

  async reset() {
    await this.closeDevTools();
    await this.navigate("about:blank");
  }

  async navigate(url: string) {
    await this.#client.send("Marionette:SetContext", { value: "content" });
    try {
      await this.#client.send("WebDriver:Navigate", { url });
    } finally {
      await this.#client.send("Marionette:SetContext", { value: "chrome" });
    }
  }

  async open() {
    await this.#run(
      `await gDevTools.showToolboxForTab(gBrowser.selectedTab, { toolId: "webconsole", hostType: "bottom" })`,
    );
    await until("our tab", () =>
      this.#run("return toolbox.getAdditionalTools().some((tool) => tool.extensionId === ID)"),
    );
    await this.resizePanel(1280, 640);
  }

  isOpen() {
    return this.#run<boolean>("return Boolean(toolbox)");
  }

  async showPanel() {
    await this.#run(
      "await toolbox.selectTool(toolbox.getAdditionalTools().find((tool) => tool.extensionId === ID).id)",
    );
    await until("the panel", () => this.#run('return Boolean(browserOf("panel.html"))'));
  }

  async closeDevTools() {
    await this.#run("await toolbox?.destroy()");
  }

  async quit() {
    await this.#client.close();
    rmSync(this.#downloads, { recursive: true, force: true });
  }

  async #point({ x, y }: Point, ...more: object[]) {
    const [left, top] = await this.#run<[number, number]>(`
      const browser = browserOf("panel.html");
      return [browser.screenX - window.mozInnerScreenX, browser.screenY - window.mozInnerScreenY];`);
    const move = { type: "pointerMove", x: Math.round(left + x), y: Math.round(top + y) };
    await this.#client.send("WebDriver:PerformActions", {
      actions: [{ type: "pointer", id: "mouse", actions: [move, ...more] }],
    });
  }

  moveTo(point: Point) {
    return this.#point(point);
  }

  async drag(from: Point, to: Point) {
    await this.#point(from, { type: "pointerDown", button: 0 });
    await this.#point({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await this.#point(to);
    await this.#point(to, { type: "pointerUp", button: 0 });
    await this.#client.send("WebDriver:ReleaseActions");
  }

  async clickAt(point: Point, which: "left" | "right" = "left") {
    const button = which === "left" ? 0 : 2;
    await this.#point(point, { type: "pointerDown", button }, { type: "pointerUp", button });
    // Forgets the click, or the next one would count as a double.
    await this.#client.send("WebDriver:ReleaseActions");
    await until("the panel to take the focus", () =>
      this.#run(
        'return Services.focus.focusedElement === browserOf("panel.html") || toolbox.currentToolId === "inspector"',
      ),
    );
  }

  async #keys(chords: string[][]) {
    const actions = chords.flatMap((keys) => [
      ...keys.map((value) => ({ type: "keyDown", value })),
      ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
    ]);
    await this.#client.send("WebDriver:PerformActions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  press(key: string) {
    return this.#keys([key.split("+").map((name) => KEYS[name] ?? name)]);
  }

  type(text: string) {
    return this.#keys([...text].map((character) => [character]));
  }

  revealedId() {
    return this.#run<string | null>(
      'return toolbox.currentToolId === "inspector" ? (toolbox.selection.nodeFront?.id ?? null) : null',
    );
  }

  async selectInElements(selector: string) {
    await this.#run(
      `const inspector = await toolbox.selectTool("inspector");
      inspector.selection.setNodeFront(await inspector.walker.querySelector(inspector.walker.rootNode, args[0]));
      inspector.sidebar.select([...toolbox.inspectorExtensionSidebars.keys()][0]);`,
      selector,
    );
  }

  async #playgroundText(awaited: string): Promise<string> {
    const playground = this.#realm('browserOf("playground.html")');
    const text = await until(awaited, async () => {
      const shown = await playground.evaluate(() => document.body.textContent);
      return shown.includes(awaited) && shown;
    });
    await this.#run('gBrowser.removeTab(gBrowser.getTabForBrowser(browserOf("playground.html")))');
    return text;
  }

  async pressToolbarButton(awaited: string) {
    await this.#run("await extension.apiManager.global.browserActionFor(extension).triggerAction(window)");
    return this.#playgroundText(awaited);
  }

  async chooseMenuItem(awaited: string) {
    const { x, y } = await this.page.evaluate(() =>
      (document.links[0] ?? document.body).getBoundingClientRect().toJSON(),
    );
    const [left, top] = await this.#run<[number, number]>(
      "const { x, y } = gBrowser.selectedBrowser.getBoundingClientRect(); return [x, y]",
    );
    const move = { type: "pointerMove", x: Math.round(left + x + 5), y: Math.round(top + y + 5) };
    const actions = [move, { type: "pointerDown", button: 2 }, { type: "pointerUp", button: 2 }];
    await this.#client.send("WebDriver:PerformActions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    await until("the menu's item", () =>
      this.#run(`
        const menu = document.getElementById("contentAreaContextMenu");
        const item = menu.state === "open" && menu.querySelector('[label="Inspect link with Hrefscope"]');
        if (item) menu.activateItem(item);
        return Boolean(item);`),
    );
    return this.#playgroundText(awaited);
  }

  async download(action: () => Promise<void>) {
    await action();
    await until("the download", () =>
      this.#run(`
        const list = await Downloads.getList(Downloads.ALL);
        const done = (await list.getAll()).find((download) => download.succeeded);
        if (done) await list.remove(done);
        return Boolean(done);`),
    );
    const [name = ""] = readdirSync(this.#downloads);
    const text = readFileSync(join(this.#downloads, name), "utf8");
    rmSync(join(this.#downloads, name));
    return { name, text };
  }

  async setTheme(theme: "light" | "dark") {
    await this.#run('Services.prefs.setCharPref("devtools.theme", args[0])', theme);
  }

  async resizePanel(width: number, height: number) {
    await this.#client.send("WebDriver:SetWindowRect", { width, height: 1000 });
    // DevTools' row of tabs takes the rest.
    await this.#run(`toolbox.win.browsingContext.embedderElement.style.height = "${height + 30}px"`);
  }

  async setHostAccess(granted: boolean) {
    await this.#run(`
      const { ExtensionPermissions } = ChromeUtils.importESModule("resource://gre/modules/ExtensionPermissions.sys.mjs");
      await ExtensionPermissions.${granted ? "add" : "remove"}(ID, { permissions: [], origins: ["<all_urls>"] }, extension);`);
  }

  async stopBackground() {
    await this.#run(
      "await extension.terminateBackground({ ignoreDevToolsAttached: true, disableResetIdleForTest: true })",
    );
  }

  collectors() {
    return this.#run<number | null>(`
      const { messageManager } = gBrowser.selectedBrowser;
      const ask = \`const { ExtensionContent } = ChromeUtils.importESModule("resource://gre/modules/ExtensionContent.sys.mjs");
        const [world] = ExtensionContent.getAllContentScriptGlobals(content);
        sendAsyncMessage("collectors", world ? Cu.evalInSandbox("hrefscopeRunning.size", world) : null);\`;
      return new Promise((resolve) => {
        messageManager.addMessageListener("collectors", ({ data }) => resolve(data));
        messageManager.loadFrameScript("data:," + encodeURIComponent(ask), false);
      });`);
  }

  async screenshot() {
    return Buffer.from(await this.#client.send<string>("WebDriver:TakeScreenshot", { full: false }), "base64");
  }
}
