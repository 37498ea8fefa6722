import { LIMITS } from "../../limits.ts";
import { type JsonPath, walkJson } from "../embedded/json.ts";
import { exchangeOf } from "../network/exchange.ts";
import { RequestLog } from "../network/request-log.ts";
import { batchOf, type PlacedLink, type Problem, type Reader, TOO_MANY_LINKS } from "../source.ts";

/** The fields of one entry by their paths, such as "request.url". */
interface Entry {
  readonly fields: Map<string, string>;
  readonly headers: { name: string; value: string }[];
  offset: number;
}

function take(entry: Entry, [, , , part, key, index, field]: JsonPath, value: string, offset: number): void {
  if (part === "request" && key === "url") entry.offset = offset;
  if (index === undefined) entry.fields.set(key === undefined ? `${part}` : `${part}.${key}`, value);
  if (part !== "response" || key !== "headers" || typeof index !== "number") return;
  entry.headers[index] ??= { name: "", value: "" };
  if (field === "name" || field === "value") entry.headers[index][field] = value;
}

function exchangeIn({ fields, headers, offset }: Entry) {
  const text = (path: string) => (fields.get(path) === "null" ? undefined : fields.get(path));
  const status = Number(text("response.status")) || 0;
  const exchange = exchangeOf({
    _resourceType: text("_resourceType"),
    request: { url: text("request.url") ?? "", method: text("request.method") },
    response: {
      status,
      redirectURL: text("response.redirectURL"),
      _error: text("response._error"),
      headers: headers.flat(),
    },
  });
  // A recording is read for what went wrong, so a failure outranks a later success.
  return exchange && { ...exchange, started: 1 + offset + (status === 404 || status >= 500 ? LIMITS.fileSize : 0) };
}

/** A link for each URL that was requested, with its status and its redirects. Bodies are not read. */
export const readHar: Reader = ({ text, context, locate }) => {
  const entries = new Map<number, Entry>();
  const damage = walkJson(text, (path, value, offset) => {
    const [log, list, index] = path;
    if (log !== "log" || list !== "entries" || typeof index !== "number" || index > LIMITS.linksPerPage) return;
    const entry = entries.get(index) ?? { fields: new Map(), headers: [], offset };
    take(entry, path, value, offset);
    entries.set(index, entry);
  });
  const problems: Problem[] = [];
  if (damage !== null)
    problems.push({ ...locate(damage), message: "The rest was not read: the JSON is damaged or cut short here." });
  const past = entries.get(LIMITS.linksPerPage);
  if (past && entries.delete(LIMITS.linksPerPage)) problems.push({ ...locate(past.offset), message: TOO_MANY_LINKS });

  const log = new RequestLog(LIMITS.linksPerPage);
  const offsets = new Map<string, number>();
  for (const entry of entries.values()) {
    const exchange = exchangeIn(entry);
    if (exchange === null) continue;
    log.add(exchange);
    if (!offsets.has(exchange.url)) offsets.set(exchange.url, entry.offset);
  }
  const links = [...log.requestLinks(new Set(), context.address), ...log.headerLinks()].map(
    (link): PlacedLink => ({ ...link, ...locate(offsets.get(link.base ?? link.url) ?? 0) }),
  );
  return [batchOf(context, links, problems)];
};
