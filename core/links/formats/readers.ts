import type { Batch, Content, Reader } from "../source.ts";
import type { Format } from "./detect.ts";
import { readList } from "./list.ts";
import { readRunningText } from "./running-text.ts";

/** Each loads with its parser, when a file first needs it. */
const READERS: Record<Format, () => Promise<Reader>> = {
  html: async () => (await import("../html/read.ts")).readHtml,
  xml: async () => (await import("./xml.ts")).readXml,
  markdown: async () => (await import("./markdown.ts")).readMarkdown,
  css: async () => (await import("./css.ts")).readCss,
  har: async () => (await import("./har.ts")).readHar,
  mail: async () => (await import("./mail.ts")).readMail,
  csv: async () => (await import("./csv.ts")).readCsv,
  template: async () => (await import("./template.ts")).readTemplate,
  text: async () => readRunningText,
  list: async () => readList,
};

const loaded: Partial<Record<Format, Reader>> = {};

export async function readAs(format: Format, content: Content): Promise<Batch[]> {
  loaded[format] ??= await READERS[format]();
  return loaded[format](content);
}
