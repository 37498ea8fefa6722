// Where the models of other programs' parsers arrive, given a link's text.
import { addressKind, withoutRootDot } from "../../host/names/site.ts";
import { namesOf, PARSER_IDS, type ParserId } from "../../parsers/catalog.ts";
import { readAs } from "../../parsers/read-as.ts";
import { listOf } from "../../text/visible.ts";
import { parseHost } from "../../whatwg/host/parse-host.ts";

/** The programs that arrive at one place. */
export interface Arrival {
  readonly outcome: "host" | "invalid host" | "no host" | "rejected";
  /** In the form that a browser would give it, if it is valid. */
  readonly host: string;
  readonly parsers: ParserId[];
}

/** The models are run on so much of a link. Servers refuse a longer one. */
export const LONGEST_MODELLED = 16_384;

/** On such a start all programs agree, whatever follows. */
export const PLAIN_AUTHORITY = /^(?:[a-z]+:)?\/\/[a-z\d.-]+(?::\d+)?(?:[/?#]|$)/i;
/** The others take anything after the host. */
const CHECKS_THE_PATH = /^(?:curl|go|java-uri|ruby)/;

/** The host as a resolver would get it; null if no name or address is written so. Whitespace can leave "com_" behind. */
export function validHost(written: string): string | null {
  const host = parseHost(written.includes(":") && !written.startsWith("[") ? `[${written}]` : written);
  if (host === null || addressKind(host) !== "domain") return host;
  const name = withoutRootDot(host);
  return /^[a-z\d-]+$/.test(name.slice(name.lastIndexOf(".") + 1)) ? host : null;
}

/** Where a parser arrives that gives this host. */
export function arrivalAt(accepted: boolean, written: string | null): Omit<Arrival, "parsers"> {
  if (!accepted || !written) return { outcome: accepted ? "no host" : "rejected", host: "" };
  const host = validHost(written);
  return { outcome: host === null ? "invalid host" : "host", host: host ?? written };
}

/** In the order in which the parsers are listed. */
export function arrivalsOf(input: string): Arrival[] {
  const arrivals = new Map<string, Arrival>();
  for (const parser of PARSER_IDS) {
    const result = readAs(parser, input.slice(0, LONGEST_MODELLED));
    const { outcome, host } = arrivalAt(result !== null, result?.host ?? null);
    const arrival = arrivals.get(`${outcome} ${host}`) ?? { outcome, host, parsers: [] };
    arrival.parsers.push(parser);
    arrivals.set(`${outcome} ${host}`, arrival);
  }
  return [...arrivals.values()];
}

/** The subject of a sentence, and its verb, which is given in the plural. */
export function programsThat(parsers: readonly ParserId[], verb: string): string {
  const names = namesOf(parsers);
  return `${listOf(names, PARSER_IDS.length)} ${names.length > 1 ? verb : verb === "go" ? "goes" : `${verb}s`}`;
}

/** Who refuses a link. curl and java.net.URL take no relative one, which says nothing about this one. */
export function rejectersOf(input: string, relative: boolean): ParserId[] {
  const afterHost = PLAIN_AUTHORITY.test(input);
  const asked = PARSER_IDS.filter(
    (parser) => !(relative && /^(?:curl|java-url)/.test(parser)) && (!afterHost || CHECKS_THE_PATH.test(parser)),
  );
  return input.length > LONGEST_MODELLED ? [] : asked.filter((parser) => readAs(parser, input) === null);
}
