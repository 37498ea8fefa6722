/** Bounds on hostile input, all far above real use. docs/limits.md says what happens past each. */
export const LIMITS = Object.freeze({
  /** UTF-16 code units in one URL. Chromium draws its line at the same place. */
  urlLength: 2 * 1024 * 1024,
  /** Code units in a host that needs IDNA processing, because Punycode is quadratic. */
  idnaHostLength: 2048,
  /** Code units in the media type of a data URI, because its parser is quadratic in a run of spaces. */
  mediaTypeLength: 4096,
  /** Levels of `a[b][c]` in a query key, of URLs inside queries, and of `srcdoc` inside `srcdoc`. */
  nesting: 32,
  /** Open elements in an HTML file, because HTML tree construction is quadratic in them. */
  elementDepth: 2048,
  /** Elements and comments in an HTML, XML or Markdown file, and their attributes, because each takes many times the memory of its markup. */
  nodesPerFile: 1_000_000,
  attributesPerFile: 2_000_000,
  /** Code units in the unclosed formatting tags of an HTML file, counted each time that the parser opens them again. */
  reopenedMarkup: 2_000_000,
  /** Code units of a base that the links of a page are resolved against, because each result repeats them. */
  pageBaseLength: 4096,
  /** Code units in an input that is traced step by step. */
  traceLength: 4096,
  /** Validation errors listed in one Report. */
  errorsPerLink: 1000,
  findingsPerLink: 12,
  /** Code units in a link for which a fix is offered, because each fix is inspected in its turn. */
  fixLength: 100_000,
  /** Wrappers around one link, because each is inspected in its turn. */
  wrapperDepth: 8,
  /** Links inside one link. */
  innerLinks: 32,
  linksPerPage: 250_000,
  /** Distinct URLs that are kept of a live page's requests, because a page may poll for hours. */
  requestsPerPage: 10_000,
  /** Code units that are kept of a requested URL or of a header. Servers refuse far shorter ones. */
  requestLength: 16_384,
  /** Addresses that one check requests. */
  linksPerCheck: 10_000,
  /** Earlier pages that a preserved log keeps, and the links of those pages together. */
  preservedPages: 50,
  preservedLinks: 100_000,
  /** Domains of one page that its other links are compared with. */
  peerDomains: 20_000,
  /** Code units that the entities of an XML file expand to, because each may repeat others many times. */
  entityText: 1_000_000,
  /** Lines in a Markdown file or an e-mail, because their parsers keep a record of each. */
  linesPerFile: 2_000_000,
  /** Parts of an e-mail, a mailbox or an MHTML file. */
  partsPerMail: 10_000,
  /** Bytes in a file that is read whole, after unpacking. */
  fileSize: 64 * 1024 * 1024,
});

export type LimitName = keyof typeof LIMITS;

/** The limit as a message names it, such as "urlLength limit of 2,097,152". */
export function describeLimit(name: LimitName): string {
  // Not toLocaleString, whose first call takes as long as a tenth of the command's start.
  return `${name} limit of ${String(LIMITS[name]).replace(/\B(?=(?:\d{3})+$)/g, ",")}`;
}
