// What the links of one document can be held against: its own anchors, and its folder if that is scanned.
import { lstatSync } from "node:fs";
import { type LookUp, unproven } from "../../inspect/absence.ts";
import { STAND_IN_BASE } from "../../inspect/placement.ts";
import { hasAnchorFor } from "../../links/facts.ts";
import { type Format, formatOf } from "../../links/formats/detect.ts";
import type { Batch } from "../../links/source.ts";
import { anchorIn, needsAnchor } from "../../page/site/anchors.ts";
import { HAS_SCHEME, Site } from "../../page/site/site.ts";
import { type Folder, orElse } from "./folder.ts";
import type { Job } from "./jobs.ts";

/** A file as it was read. */
export interface Document {
  readonly format: Format;
  readonly head: string;
}

/** The links of a mail, a list or a log are not a site's own. */
const PART_OF_SITE = ["html", "xml", "css", "markdown", "template"];
const FRONT_MATTER = /^(?:---|\+\+\+)[ \t]*\r?\n\s*[\w#"-]/;
const WHOLE_PAGE = /<(?:!doctype|html|body)\b/i;

const withoutFolder: LookUp = (_, input) => (HAS_SCHEME.test(input) ? null : unproven("no-folder"));

/** What the scan of a file's folder knows of it. */
function inFolder({ file, site }: Job, { format, head }: Document, batch: Batch, { project }: Folder, base: string) {
  const { path = "", root = "" } = site ?? {};
  const isMarkdown = format === "markdown";
  const hasFrontMatter = FRONT_MATTER.test(head);
  // A page that a script fills in, in the browser, is served like any other.
  const isPage = format === "template" && project.isSite && WHOLE_PAGE.test(head) && formatOf(file, head) === "html";
  // A README that is linked into the docs has its links written for where it really lies.
  const isAlias = isMarkdown && orElse(() => lstatSync(file).isSymbolicLink(), false);
  const fate = isAlias ? "moved" : project.fateOf(path, isPage ? "html" : format, hasFrontMatter);
  const source = { path, fate, isMarkdown, hasFrontMatter, links: batch.links };
  return {
    elsewhere: new Site(project, { root, isGiven: base !== "" }, source).lookUp,
    isPart: fate === "moved" || (fate === "built" && !isMarkdown && !WHOLE_PAGE.test(head)),
  };
}

/** `base` is the address that the user gave, or "". */
export function lookUpFor(
  job: Job,
  document: Document,
  batch: Batch,
  folder: Folder | undefined,
  base: string,
): LookUp | undefined {
  const { file, site } = job;
  const { format } = document;
  if (!PART_OF_SITE.includes(format)) return undefined;
  const { elsewhere, isPart } =
    site && folder ? inFolder(job, document, batch, folder, base) : { elsewhere: withoutFolder, isPart: false };
  const own = `${site?.address ?? (base || STAND_IN_BASE)}#`;
  const { anchors = null } = batch;
  return (href, input, standing) => {
    if (input === "") return null;
    const isBare = input.startsWith("#");
    if (!(input.includes("#") && href.startsWith(own)) && !(isBare && (standing.role === "resource" || !site)))
      return elsewhere(href, input, standing);
    if (!needsAnchor(input, standing)) return null;
    // A page's reader has answered for a bare fragment, also where a script draws the rest.
    const isAnswered = isBare && format !== "markdown" && format !== "template";
    if (isAnswered && !standing.unanswered) return null;
    // What is put into another page can point at that page's anchors.
    if (isPart && standing.role === "navigation" && !(anchors && hasAnchorFor(input, anchors)))
      return unproven("unknown-anchors");
    return isAnswered && anchors === null ? null : anchorIn(site?.path ?? file, anchors, input);
  };
}
