import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";
import { generate } from "selfsigned";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A server on loopback for the pages that a test sets up. Its two http origins are two sites as well. */
export class Site {
  /** The path of every request so far. */
  readonly requests: string[] = [];
  readonly #pages = new Map<string, { body: string | Buffer; headers: Record<string, string>; status: number }>();
  /** The headers of the latest request for each path. */
  readonly headers = new Map<string, IncomingHttpHeaders>();
  readonly #handlers = new Map<string, RequestListener>();
  readonly #folders = new Map<string, string>();
  readonly #respond: RequestListener = (request, response) => {
    const path = request.url?.split("?", 1)[0] ?? "";
    this.requests.push(path);
    this.headers.set(path, request.headers);
    const handle = this.#handlers.get(path);
    if (handle) return handle(request, response);
    const page = this.#pages.get(path) ?? this.#fileAt(path) ?? this.#pages.get("*");
    response.writeHead(page?.status ?? 404, { "cache-control": "no-store", ...page?.headers }).end(page?.body);
  };
  readonly #server = createServer(this.#respond);
  readonly #secureServer = createSecureServer(this.#respond);

  static async start(): Promise<Site> {
    const site = new Site();
    await once(site.#server.listen(0, "127.0.0.1"), "listening");
    const { private: key, cert } = await generate([{ name: "commonName", value: "localhost" }], {
      keyType: "ec",
      algorithm: "sha256",
    });
    site.#secureServer.setSecureContext({ key, cert });
    await once(site.#secureServer.listen(0, "127.0.0.1"), "listening");
    site.page("/favicon.ico", "", { "content-type": "image/x-icon" });
    return site;
  }

  get origin(): string {
    return `http://localhost:${(this.#server.address() as AddressInfo).port}`;
  }

  get otherOrigin(): string {
    return this.origin.replace("localhost", "127.0.0.1");
  }

  get secureOrigin(): string {
    return `https://localhost:${(this.#secureServer.address() as AddressInfo).port}`;
  }

  #fileAt(path: string) {
    const [prefix, folder] = [...this.#folders].find(([start]) => path.startsWith(start)) ?? [];
    const file = prefix && folder && join(folder, normalize(`/${path.slice(prefix.length) || "index.html"}`));
    if (!file || !existsSync(file) || !statSync(file).isFile()) return undefined;
    return {
      status: 200,
      body: readFileSync(file),
      headers: { "content-type": TYPES[extname(file)] ?? "application/octet-stream" },
    };
  }

  handle(path: string, handler: RequestListener): void {
    this.#handlers.set(path, handler);
  }

  /** Returns the page's address. The path "*" answers for all that nothing else does. */
  page(path: string, body: string | Buffer, headers: Record<string, string> = {}, status = 200): string {
    this.#pages.set(path, { body, headers: { "content-type": "text/html; charset=utf-8", ...headers }, status });
    return this.origin + path;
  }

  /** Serves a folder under a path that ends in "/", and returns that path's address. */
  folder(path: string, folder: string): string {
    this.#folders.set(path, folder);
    return this.origin + path;
  }

  stop(): void {
    for (const server of [this.#server, this.#secureServer]) server.close().closeAllConnections();
  }
}
