export interface ParserEntry {
  /** As a sentence names it, where all of its parsers agree. */
  readonly program: string;
  /** Where they do not. */
  readonly name: string;
  readonly call: string;
  /** The one that is modelled. */
  readonly version: string;
}

const entry = (program: string, version: string, call: string, name = `${program} ${version}`): ParserEntry => ({
  program,
  version,
  call,
  name,
});

export const PARSERS = {
  curl: entry("curl", "7.88", "curl_url_set"),
  "curl-8.14": entry("curl", "8.14", "curl_url_set"),
  python: entry("Python", "3.11", "urlsplit"),
  php: entry("PHP", "8.2", "parse_url"),
  go: entry("Go", "1.19", "url.Parse"),
  "java-uri": entry("Java", "17", "java.net.URI", "Java's URI"),
  "java-url": entry("Java", "17", "java.net.URL", "Java's URL"),
  ruby: entry("Ruby", "3.1", "URI.parse"),
  "ruby-3.4": entry("Ruby", "3.4", "URI.parse"),
  node: entry("Node's url.parse", "20", "url.parse", "Node 20's url.parse"),
  "node-26": entry("Node's url.parse", "26", "url.parse", "Node 26's url.parse"),
} as const;

export type ParserId = keyof typeof PARSERS;
export const PARSER_IDS = Object.keys(PARSERS) as readonly ParserId[];

/** For a sentence: a program's own name where all of its parsers are among these, and otherwise that of each. */
export function namesOf(parsers: readonly ParserId[]): string[] {
  const isWhole = (program: string) =>
    PARSER_IDS.every((id) => PARSERS[id].program !== program || parsers.includes(id));
  return [...new Set(parsers.map((id) => (isWhole(PARSERS[id].program) ? PARSERS[id].program : PARSERS[id].name)))];
}
