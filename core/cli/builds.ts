// The two commands that hand over what the package ships beside the library.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { print } from "./terminal.ts";

const USUAL_PORT = 4173;

function folderOf(build: string): string {
  const folder = fileURLToPath(new URL(`../../${build}`, import.meta.url));
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "npm run build".`);
  return folder;
}

export function printExtensionFolders(): Promise<void> {
  return print(`Chrome   ${folderOf("chrome")}
         Open chrome://extensions, turn on Developer mode, choose "Load unpacked", and pick this folder.
Firefox  ${folderOf("firefox")}
         Open about:debugging#/runtime/this-firefox, choose "Load Temporary Add-on", and pick its manifest.json.

Then open DevTools on any page, and choose the Hrefscope tab.`);
}

/** Looks at the folder anew for each request, since a build may replace it. No request can end the process. */
function serveFolder(folder: string): RequestListener {
  const serve = sirv(folder, { etag: true, dev: true });
  return (request, response) => {
    // A server may ignore ranges (RFC 9110 section 14.2), and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    response.on("pipe", (file) => file.on("error", () => response.destroy()));
    try {
      serve(request, response);
    } catch {
      response.destroy();
    }
  };
}

/** Without a port it takes the usual one, since saved settings belong to the port, or else any that is free. */
export async function servePlayground(port: number | undefined): Promise<void> {
  const server = createServer(serveFolder(folderOf("playground")));
  const listen = (at: number) => once(server.listen(at, "127.0.0.1"), "listening");
  await listen(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    const reason = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new Error(`Port ${port} ${reason}. Choose another with --port.`);
  });
  await print(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}
