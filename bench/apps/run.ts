// Makes the starter apps in a folder outside the checkout, and serves them on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { type App, type Bug, type Command, HOST, type Mode } from "./app.ts";

export interface Server {
  origin: string;
  stop(): Promise<void>;
}

const START_LIMIT = 120_000;
const QUIET = { NEXT_TELEMETRY_DISABLED: "1", ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true" };

const rootOf = (app: App) => join(tmpdir(), "hrefscope-apps", app.name);

/** The process groups that we started. A terminal's Ctrl-C does not reach them, so they are ended from here. */
const groups = new Set<number>();

function endGroup(id: number | undefined): void {
  if (id === undefined || !groups.delete(id)) return;
  try {
    process.kill(-id, "SIGKILL");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
}

process.on("exit", () => groups.forEach(endGroup));
process.once("SIGINT", () => process.exit(130));
process.once("SIGTERM", () => process.exit(143));

function start(root: string, [program, ...args]: Command) {
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  const env = { ...process.env, ...QUIET, PATH, CI: "true", NODE_ENV: undefined };
  const child = spawn(program, args, { cwd: root, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  if (child.pid !== undefined) groups.add(child.pid);
  let output = "";
  const keep = (text: unknown) => {
    output = `${output}${text}`.slice(-4000);
  };
  child.stdout.on("data", keep);
  child.stderr.on("data", keep);
  child.on("error", keep).on("exit", () => endGroup(child.pid));
  const closed = new Promise<number | null>((resolve) => child.on("close", resolve));
  return { child, closed, error: (what: string) => new Error(`${program} ${args.join(" ")} ${what}.\n${output}`) };
}

async function run(root: string, command: Command): Promise<void> {
  const { closed, error } = start(root, command);
  if ((await closed) !== 0) throw error("failed");
}

/** The line of a bug's mark, counted from 1. Throws unless the mark is in its file exactly once. */
export function lineOf(root: string, { file, mark }: Bug): number {
  const [before = "", ...after] = readFileSync(join(root, file), "utf8").split(mark);
  if (after.length !== 1) throw new Error(`${file} has ${mark} ${after.length} times.`);
  return before.split("\n").length;
}

/** Installs the starter unless it is there already, plants the bugs afresh, and returns the app's root. */
export async function prepare(app: App): Promise<string> {
  const root = rootOf(app);
  // This folder keeps the starter's own text of each edited file, and the commands that made it.
  const originals = `${root}.starter`;
  const stamp = join(originals, "commands.json");
  const commands = JSON.stringify(app.create);
  if (!existsSync(root) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== commands) {
    for (const folder of [root, originals]) {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
    }
    for (const command of app.create) await run(root, command);
    writeFileSync(stamp, commands);
  }
  const texts = { ...app.files };
  for (const [file, from, to] of app.edits) {
    if (!existsSync(join(originals, file))) cpSync(join(root, file), join(originals, file));
    const text = texts[file] ?? readFileSync(join(originals, file), "utf8");
    texts[file] = text.replace(from, to);
    if (texts[file] === text) throw new Error(`${file} of ${app.name} does not have ${from}.`);
  }
  for (const [file, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  for (const bug of app.bugs) lineOf(root, bug);
  return root;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function answers(url: string, signal: AbortSignal): Promise<boolean> {
  try {
    const response = await fetch(url, { signal, redirect: "manual", headers: { accept: "text/html" } });
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}

/** Serves an app that `prepare` has made, and resolves once its page answers. Production builds it first. */
export async function serve(app: App, mode: Mode): Promise<Server> {
  const root = rootOf(app);
  if (mode === "production") await run(root, app.build);
  const port = await freePort();
  const origin = `http://${HOST}:${port}`;
  const { child, closed, error } = start(root, [...app.servers[mode], "--port", String(port)]);
  const stop = async () => {
    endGroup(child.pid);
    await closed;
  };
  const limit = AbortSignal.timeout(START_LIMIT);
  while (!(await answers(origin + app.path, limit))) {
    if (limit.aborted || child.exitCode !== null || child.signalCode !== null) {
      await stop();
      throw error(`did not serve ${app.path}`);
    }
    await Promise.race([closed, delay(50)]);
  }
  return { origin, stop };
}
