import { LIMITS } from "../../limits.ts";
import { withCommas } from "../../text/visible.ts";
import { walkJson } from "../embedded/json.ts";
import { type Exchange, exchangeOf } from "../network/exchange.ts";
import { linkTo, RequestLog } from "../network/request-log.ts";
import { batchOf, type PlacedLink, type Problem, type Reader, TOO_MANY_LINKS } from "../source.ts";

interface Entry {
  readonly index: number;
  /** By their paths, such as "request.url". */
  readonly fields: Map<string, string>;
  readonly headers: Record<"request" | "response", { name: string; value: string }[]>;
  offset: number;
}

const CUT = `A part of this request was not read, because it has more than 100 links, or a URL or header of more than ${withCommas(LIMITS.requestLength)} characters (the requestLength limit).`;

function exchangeIn({ fields, headers }: Entry): Exchange | null {
  const text = (path: string) => (fields.get(path) === "null" ? undefined : fields.get(path));
  // Whatever the status, it names a link as the header does.
  const redirect = text("response.redirectURL");
  if (redirect) headers.response.push({ name: "Location", value: redirect });
  const exchange = exchangeOf({
    _resourceType: text("_resourceType"),
    request: { url: text("request.url") ?? "", method: text("request.method"), headers: headers.request.flat() },
    response: {
      status: Number(text("response.status")) || 0,
      _error: text("response._error"),
      headers: headers.response.flat(),
    },
  });
  // A recording does not say which page made a request, so another origin's cannot be told.
  return exchange?.failure === "cors" ? { ...exchange, failure: exchange.status ? undefined : "failed" } : exchange;
}

/** Gives each entry as it ends, up to the limit. Returns the place where the JSON is damaged, or null. */
function walkEntries(text: string, onEntry: (entry: Entry) => void): number | null {
  let entry: Entry | undefined;
  const damage = walkJson(text, ([log, list, index, part, key, row, field], value, offset) => {
    if (log !== "log" || list !== "entries" || typeof index !== "number") return false;
    if (entry && entry.index !== index) onEntry(entry);
    if (entry?.index !== index) entry = { index, fields: new Map(), headers: { request: [], response: [] }, offset };
    if (part === "request" && key === "url") entry.offset = offset;
    if (row === undefined) entry.fields.set(key === undefined ? `${part}` : `${part}.${key}`, value);
    const headers = key === "headers" && (part === "request" || part === "response") ? entry.headers[part] : null;
    if (headers && typeof row === "number" && (field === "name" || field === "value"))
      headers[row] = { name: "", value: "", ...headers[row], [field]: value };
    return index >= LIMITS.linksPerPage;
  });
  if (entry) onEntry(entry);
  return text.trim() === "" ? 0 : damage;
}

const isTelling = ({ status, location }: Pick<Exchange, "status" | "location">) =>
  status >= 400 || location !== undefined;

/** A link for each URL that was requested, with its status and its redirects. Bodies are not read. */
export const readHar: Reader = ({ text, context, locate }) => {
  const problems: Problem[] = [];
  const log = new RequestLog(Number.POSITIVE_INFINITY);
  const exchanges: Exchange[] = [];
  const offsets = new Map<string, number>();
  const damage = walkEntries(text, (entry) => {
    const exchange = exchangeIn(entry);
    if (entry.index >= LIMITS.linksPerPage) problems.push({ ...locate(entry.offset), message: TOO_MANY_LINKS });
    else if (exchange !== null) {
      if (exchange.cut) problems.push({ ...locate(entry.offset), message: CUT });
      log.add(exchange);
      exchanges.push(exchange);
      if (!offsets.has(exchange.url)) offsets.set(exchange.url, entry.offset);
    }
  });
  if (damage !== null)
    problems.push({ ...locate(damage), message: "The rest was not read: the JSON is damaged or cut short here." });

  // The log has each URL's latest answer. A recording is read for what went wrong, so earlier ones count too.
  const keyOf = ({ method, url, status, location }: Exchange) => [method, url, status, location].join(" ");
  const latest = new Set(Array.from(log.exchanges, keyOf));
  const earlier = [
    ...new Map(
      exchanges.filter((each) => isTelling(each) && !latest.has(keyOf(each))).map((each) => [keyOf(each), each]),
    ).values(),
  ];
  const retold = new Set(earlier.map(({ url }) => url));
  const links = [
    ...earlier.map((exchange) => linkTo(exchange, log.chainFrom(exchange).answer)),
    ...[...log.requestLinks(new Set(), context.address)].filter(
      ({ url, answer }) => !retold.has(url) || (answer && isTelling(answer)),
    ),
    ...log.headerLinks(exchanges),
  ].map((link): PlacedLink => ({ ...link, ...locate(offsets.get(link.base ?? link.url) ?? 0) }));
  return [batchOf(context, links, problems)];
};
