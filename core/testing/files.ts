import { linksInFile } from "../links/file.ts";
import { Page } from "../page/page.ts";

/** The links of a file with their worst findings, and what could not be read. */
export async function readFile(name: string, content: string | Uint8Array, options = {}) {
  const address = options.address ?? "";
  const page = new Page(address);
  const result = { links: [], urls: [], problems: [], format: "" };
  const onFormat = (format) => Object.assign(result, { format });
  for await (const batch of linksInFile([Buffer.from(content)], { address, name, onFormat, ...options })) {
    for (const [link, { severity, findings, whatwg }] of page.judge(batch.links, batch.context)) {
      const code = severity === "info" ? undefined : findings[0]?.code;
      result.links.push({ ...link, severity, code, href: whatwg.href });
      result.urls.push(link.url);
    }
    result.problems.push(...batch.problems.map(({ message }) => message));
  }
  return result;
}
