// The part of HTML's tree construction that tidy markup needs. Whatever would make the parser repair something is refused.

const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const VOID = names("area base br col embed hr img input link meta param source track wbr");
export const RAW_TEXT = names("script style textarea title iframe noscript");
export const IN_HEAD = names("html head base link meta title script style noscript");
const HEADINGS = names("h1 h2 h3 h4 h5 h6");
const CLOSES_P =
  names(`address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer
  form header hgroup hr main menu nav ol p pre search section summary table ul li dd dt h1 h2 h3 h4 h5 h6`);
const NEEDS_THE_PARSER =
  names(`applet basefont bgsound frame frameset image keygen listing marquee math nobr noembed noframes
  plaintext rb rtc template xmp`);
const NEVER_NESTED = names("a button form");
const SECTIONS = "tbody thead tfoot";

/** Elements that are sure to stay where they stand only under these parents. */
const PARENTS = new Map(
  Object.entries({
    li: "ul ol menu",
    dd: "dl",
    dt: "dl",
    rt: "ruby",
    rp: "ruby",
    td: "tr",
    th: "tr",
    tr: SECTIONS,
    col: "colgroup",
    ...Object.fromEntries(`caption colgroup ${SECTIONS}`.split(" ").map((name) => [name, "table"])),
  }).map(([name, parents]) => [name, names(parents)]),
);
/** Anything else that stands in one of these is moved out of the table. */
export const ONLY_TABLE_PARTS = names(`table colgroup tr ${SECTIONS}`);

/** Elements whose end tag may be left out, with the tags that then end them. */
const ENDED_BY = new Map(
  Object.entries({
    p: `${[...CLOSES_P].flatMap((name) => [name, `/${name}`]).join(" ")} td th tr /td /th /tr`,
    li: "li /ul /ol /menu",
    dd: "dd dt /dl",
    dt: "dd dt /dl",
    option: "option optgroup /optgroup /select",
    td: "td th tr /tr /tbody /thead /tfoot /table",
    th: "td th tr /tr /tbody /thead /tfoot /table",
    tr: "tr /tbody /thead /tfoot /table",
    tbody: "/table",
  }).map(([name, tags]) => [name, names(tags)]),
);

/** Whether a tag, such as "li" or "/ul", ends the open element without naming it. */
export function isEndedBy(open: string, tag: string): boolean {
  return ENDED_BY.get(open)?.has(tag) ?? false;
}

/** Whether the parser simply opens this element under `parent`. `isOpen` tells of its other ancestors. */
export function fitsIn(name: string, parent: string, isOpen: (name: string) => boolean): boolean {
  const parents = PARENTS.get(name);
  if (parents ? !parents.has(parent) : ONLY_TABLE_PARTS.has(parent) || NEEDS_THE_PARSER.has(name)) return false;
  if (CLOSES_P.has(name) && (isOpen("p") || (HEADINGS.has(name) && HEADINGS.has(parent)))) return false;
  return !(NEVER_NESTED.has(name) && isOpen(name));
}

const LEAVES_SVG = names(
  `b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p
  pre ruby s small span strong strike sub sup table tt u ul var select`,
);

export function staysInSvg(name: string, parent: string): boolean {
  return !LEAVES_SVG.has(name) && parent !== "title" && parent !== "desc" && parent !== "foreignobject";
}
