// The peer of `hrefscope scan`: it finds and resolves the links of a folder's pages, and judges nothing.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Parser } from "htmlparser2";

const [folder = "."] = process.argv.slice(2);
let links = 0;
for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((each) =>
  each.endsWith(".html"),
)) {
  const base = `https://docs.example/${name}`;
  /** @type {(attribute: string, value: string) => void} */
  const onattribute = (attribute, value) => {
    if (attribute !== "href" && attribute !== "src") return;
    try {
      if (new URL(value, base).href) links++;
    } catch {
      // An invalid link is not counted.
    }
  };
  new Parser({ onattribute }).end(readFileSync(join(folder, name), "utf8"));
}
console.log(`${links} links`);
