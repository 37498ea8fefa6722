// Asks the real browsers how they display a host. No request leaves either: name resolution is off in both.
import { type Browser, chromium } from "@playwright/test";
import { Marionette } from "../../e2e/browsers/marionette.ts";
import { findBrowser, OFFLINE_FLAGS } from "../../scripts/browsers.js";

export interface Verdicts {
  readonly browser: string;
  /** The hosts, of those asked about, that it shows as punycode. */
  readonly punycode: ReadonlySet<string>;
}

export function launchChromium(): Promise<Browser> {
  const executablePath = findBrowser("chromium");
  if (executablePath === undefined) throw new Error("Chromium was not found. HREFSCOPE_CHROMIUM can name it.");
  const args = [...OFFLINE_FLAGS, "--disable-site-isolation-trials"];
  return chromium.launch({ executablePath, args });
}

/** A page without a title is named after its address, as the address bar displays it. */
export async function askChromium(browser: Browser, hosts: readonly string[]): Promise<Verdicts> {
  const page = await browser.newPage();
  await page.route("**", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  const session = await page.context().newCDPSession(page);
  const punycode = new Set<string>();
  for (const host of hosts) {
    await page.goto(`http://${host}/`);
    const { targetInfo } = await session.send("Target.getTargetInfo");
    if (targetInfo.title.includes("xn--")) punycode.add(host);
  }
  await page.close();
  return { browser: `Chromium ${Number.parseInt(browser.version(), 10)}`, punycode };
}

export async function askFirefox(hosts: readonly string[]): Promise<Verdicts> {
  const firefox = await Marionette.launch();
  try {
    const version = await firefox.run<string>("return Services.appinfo.version");
    const shown = await firefox.run<string[]>(
      `return args[0].filter((host) => Services.io.newURI("http://" + host).displayHost.includes("xn--"))`,
      hosts,
    );
    return { browser: `Firefox ${Number.parseInt(version, 10)}`, punycode: new Set(shown) };
  } finally {
    await firefox.close();
  }
}
