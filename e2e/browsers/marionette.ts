// Starts a headless Firefox and speaks its own remote protocol, since Playwright cannot drive a stock build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../../scripts/browsers.js";
import { until } from "./until.ts";

const PREFERENCES = {
  "marionette.port": 0,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "app.update.disabledForTesting": true,
  "extensions.update.enabled": false,
};

type Reply = [type: 1, id: number, error: { message: string } | null, result: { value?: unknown }];

export class Marionette {
  readonly #socket: Socket;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  readonly #stop: () => Promise<void>;
  #received = Buffer.alloc(0);
  #nextId = 1;

  private constructor(socket: Socket, stop: () => Promise<void>) {
    this.#socket = socket;
    this.#stop = stop;
    socket.on("data", (chunk) => this.#receive(chunk));
    socket.on("error", () => socket.destroy());
    socket.on("close", () => {
      for (const [id, settle] of this.#waiting) settle([1, id, { message: "Firefox has closed" }, {}]);
    });
  }

  /** The session starts in the chrome context, where scripts have the browser's own privileges. */
  static async launch(preferences: Record<string, string | number | boolean> = {}): Promise<Marionette> {
    const profile = mkdtempSync(join(tmpdir(), "hrefscope-firefox-"));
    const lines = Object.entries({ ...PREFERENCES, ...preferences }).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profile, "user.js"), lines.join("\n"));
    const flags = ["--headless", "--marionette", "--remote-allow-system-access", "--no-remote", "--profile", profile];
    const env = { ...process.env, MOZ_HEADLESS_WIDTH: "1400", MOZ_HEADLESS_HEIGHT: "1000" };
    const child = spawn(findBrowser("firefox") ?? "firefox", flags, { stdio: "ignore", env });
    const exited = once(child, "exit");
    const stop = async () => {
      child.kill("SIGKILL");
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    };
    try {
      const file = join(profile, "MarionetteActivePort");
      const port = await until("Firefox's remote port", () => existsSync(file) && Number(readFileSync(file, "utf8")));
      const client = new Marionette(connect(port, "127.0.0.1"), stop);
      await client.send("WebDriver:NewSession", { acceptInsecureCerts: true, timeouts: { script: 120_000 } });
      await client.send("Marionette:SetContext", { value: "chrome" });
      return client;
    } catch (error) {
      await stop();
      throw error;
    }
  }

  /** A frame is its length in bytes, a colon, and JSON. */
  #receive(chunk: Buffer): void {
    this.#received = Buffer.concat([this.#received, chunk]);
    for (let colon = this.#received.indexOf(":"); colon >= 0; colon = this.#received.indexOf(":")) {
      const end = colon + 1 + Number(this.#received.subarray(0, colon).toString());
      if (this.#received.length < end) return;
      const reply: Reply = JSON.parse(this.#received.subarray(colon + 1, end).toString());
      this.#received = this.#received.subarray(end);
      this.#waiting.get(reply[1])?.(reply);
      this.#waiting.delete(reply[1]);
    }
  }

  send<Result>(command: string, parameters: object = {}): Promise<Result> {
    const id = this.#nextId++;
    const body = JSON.stringify([0, id, command, parameters]);
    this.#socket.write(`${Buffer.byteLength(body)}:${body}`);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ([, , error, result]) =>
        error ? reject(new Error(`${command}: ${error.message}`)) : resolve(result?.value as Result),
      );
    });
  }

  /** Runs the body of an async function, which finds its arguments in `args`. */
  run<Result>(body: string, ...args: unknown[]): Promise<Result> {
    return this.send("WebDriver:ExecuteScript", {
      script: `return (async (...args) => { ${body} })(...arguments)`,
      args,
    });
  }

  async close(): Promise<void> {
    this.#socket.destroy();
    await this.#stop();
  }
}
