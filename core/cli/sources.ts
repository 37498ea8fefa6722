import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { HTML_NAME } from "../links/file.ts";
import { Url } from "../whatwg/url.ts";

export interface Source {
  /** As it is printed. */
  readonly name: string;
  readonly address: string;
  /** Fails when it is read, for a file or folder that cannot be. */
  open(): AsyncIterable<Uint8Array>;
}

const fileSource = (name: string, address: string): Source => ({ name, address, open: () => createReadStream(name) });

function failing(name: string, error: unknown): Source {
  return {
    name,
    address: "",
    open() {
      throw error;
    },
  };
}

function addressInside(folder: string, name: string): string {
  const url = Url.parse(folder);
  return (
    url
      ?.withPath(`${url.path.replace(/\/$/, "")}/${encodeURIComponent(name)}`)
      .withQuery(null)
      .withFragment(null)
      .toString() ?? ""
  );
}

/** Links to folders are not followed, since they can loop. */
async function* sourcesInFolder(folder: string, address: string): AsyncGenerator<Source> {
  try {
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) yield* sourcesInFolder(path, addressInside(address, entry.name));
      else if (HTML_NAME.test(entry.name) && (entry.isFile() || entry.isSymbolicLink()))
        yield fileSource(path, addressInside(address, entry.name));
    }
  } catch (error) {
    yield failing(folder, error);
  }
}

/** What one argument of `scan` stands for: standard input, a file, or the HTML files under a folder. */
export async function* sourcesAt(path: string, base: string): AsyncGenerator<Source> {
  if (path === "-") {
    yield { name: "-", address: base, open: () => process.stdin };
  } else if ((await stat(path).catch(() => null))?.isDirectory()) {
    let found = false;
    for await (const source of sourcesInFolder(path, base)) {
      found = true;
      yield source;
    }
    if (!found) yield failing(path, new Error("The folder holds no HTML file."));
  } else {
    yield fileSource(path, base);
  }
}
