import { expect } from "@playwright/test";
import type { DevTools, Point } from "../browsers/devtools.ts";
import { until } from "../browsers/until.ts";
import { clickOutcome, guardClick, middleOf } from "./aim.ts";

export const ROW = '[role="grid"] tbody tr';
export const DETAIL = '[aria-label="Selected link"]';

const ATTEMPTS = 10;

/** `expect.poll`, which by itself would soon look only once a second. */
export const poll = <Value>(look: () => Value) => expect.poll(look, { intervals: [20, 50, 100] });

/** The panel as a user works it, in either browser. */
export class Panel {
  readonly #devtools: DevTools;

  constructor(devtools: DevTools) {
    this.#devtools = devtools;
  }

  /**
   * Goes to a page and shows a new panel. DevTools is slow to open, so one that an earlier test left open is kept.
   * Most scenarios are about all links, so that is the stored choice unless they give another.
   */
  async openOn(url: string, preferences: object = { scope: "all" }): Promise<void> {
    await this.#devtools.navigate(url);
    await this.#showAnew(preferences);
  }

  /** Shows a new panel first, so that DevTools' log has all of the page's requests. */
  async openBefore(url: string, preferences: object = { scope: "all" }): Promise<void> {
    await this.#showAnew(preferences);
    // Reloading a panel that has used inspectedWindow.eval ends a second DevTools session of the tab. Firefox then hears
    // of the next navigation only after that page's own request, and so drops the request. This page takes that loss.
    await this.#devtools.navigate("about:blank");
    await this.#devtools.navigate(url);
  }

  async #showAnew(preferences: object): Promise<void> {
    const devtools = this.#devtools;
    const kept = await devtools.isOpen();
    await (kept ? devtools.resizePanel(1280, 640) : devtools.open());
    await devtools.showPanel();
    if (!kept) await this.settled();
    await devtools.panel.evaluate((text) => localStorage.setItem("hrefscope.table", text), JSON.stringify(preferences));
    await this.#reload();
    await this.settled();
  }

  async #reload(): Promise<void> {
    const born = () => this.#devtools.panel.evaluate(() => performance.timeOrigin);
    const before = await born();
    await this.#devtools.panel.evaluate(() => void setTimeout(() => location.reload()));
    await until("the panel to reload", async () => (await born()) > before);
  }

  async settled(): Promise<void> {
    await until("the scan to end", () =>
      this.#devtools.panel.evaluate(() => document.querySelector('[role="status"][aria-busy="false"]') !== null),
    );
  }

  /** The text of every match. */
  texts(selector: string): Promise<string[]> {
    return this.#devtools.panel.evaluate(
      (query) => [...document.querySelectorAll(query)].map((node) => node.textContent.trim()),
      selector,
    );
  }

  /** For assertions that wait. */
  expectText(selector: string) {
    return poll(async () => (await this.texts(selector)).join("\n"));
  }

  expectSummary() {
    return poll(async () => (await this.texts('[role="status"] > *')).join(", "));
  }

  expectNotices() {
    return this.expectText('[role="alert"]');
  }

  /** The links of the rows on screen, as written. */
  expectLinks() {
    return poll(() => this.texts(`${ROW} [data-column="url"]`));
  }

  rows() {
    return this.#devtools.panel.evaluate((query) => {
      return [...document.querySelectorAll(query)].map((row) => {
        const cell = (name) => row.querySelector(`[data-column="${name}"]`)?.textContent;
        const severity = row.querySelector("svg")?.getAttribute("aria-label") ?? null;
        return {
          severity,
          url: cell("url"),
          host: cell("host"),
          element: cell("element"),
          text: cell("text"),
          count: cell("count"),
        };
      });
    }, ROW);
  }

  #find(selector: string, text: string): Promise<Point> {
    return until(`${selector} with "${text}"`, () => this.#devtools.panel.evaluate(middleOf, [selector, text]));
  }

  /** Clicks the first match that holds the text. If it moves away from under the pointer, aims again. */
  async click(selector: string, text = "", button: "left" | "right" = "left"): Promise<void> {
    const { panel } = this.#devtools;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const point = await this.#find(selector, text);
      await panel.evaluate(guardClick, [selector, text]);
      await this.#devtools.clickAt(point, button);
      if ((await until("the click to arrive", () => panel.evaluate(clickOutcome))) === "landed") return;
    }
    throw new Error(`${selector} with "${text}" moved away from ${ATTEMPTS} clicks`);
  }

  /** Chooses an item of a row's context menu. */
  async menu(row: string, item: string): Promise<void> {
    await this.click(ROW, row, "right");
    await this.expectText(`${ROW}[aria-selected="true"]`).toContain(row);
    await this.click('[role="menuitem"]', item);
  }

  async hover(selector: string, text = ""): Promise<void> {
    await this.#devtools.moveTo(await this.#find(selector, text));
  }

  /** Clicks the row that holds the text, and waits for its details. */
  async select(text: string): Promise<void> {
    await this.click(ROW, text);
    await this.expectText(`${ROW}[aria-selected="true"]`).toContain(text);
  }

  async fill(selector: string, text: string): Promise<void> {
    await this.click(selector);
    await this.#devtools.press("Control+a");
    await (text === "" ? this.#devtools.press("Backspace") : this.#devtools.type(text));
  }

  /** A headless browser draws no list for a <select>, so its choice is made by script. */
  async choose(label: string, value: string): Promise<void> {
    await this.#devtools.panel.evaluate(
      ([name, option]) => {
        const select = document.querySelector(`select[aria-label="${name}"]`);
        select.value = option;
        select.dispatchEvent(new Event("change", { bubbles: true }));
      },
      [label, value],
    );
  }

  /** Takes a panel in which an imitation of the domain is selected. */
  async protect(domain: string): Promise<void> {
    await this.click("button", "Settings");
    await this.fill('[aria-label="Domains to protect"]', domain);
    await this.#devtools.press("Enter");
    await this.click("button", "← Links");
    await this.expectText('[aria-label="Verdict"]').toContain(`This is not ${domain}`);
  }

  save(format: "JSON" | "CSV") {
    return this.#devtools.download(() => this.click("button", format));
  }

  /** Every listed link, through the JSON export, since the table draws only the visible ones. */
  async exported() {
    return JSON.parse((await this.save("JSON")).text).links;
  }
}
