import { parseXml } from "../formats/xml-tree.ts";
import { newAllowance, parseHtml } from "./parse.ts";
import { parseQuickly } from "./quick.ts";
import { isDrawnByScript } from "./shell.ts";
import { attributeOf } from "./tree.ts";
import { DocumentView } from "./view.ts";

/** The names that answer to a fragment. Null for a page that a script draws, that only sends on, or that is past a limit. */
export function anchorsIn(markup: string, isXml: boolean): Set<string> | null {
  if (isDrawnByScript(markup)) return null;
  const xml = isXml ? parseXml(markup) : null;
  const parsed =
    xml?.faults.length === 0
      ? { root: xml.root }
      : (parseQuickly(markup, newAllowance()) ?? parseHtml(markup, newAllowance()));
  const { all, targets } = new DocumentView(parsed, !parsed.cut);
  if (all.some((each) => each.tagName === "meta" && attributeOf(each, "http-equiv")?.toLowerCase() === "refresh"))
    return null;
  // A copy lets go of the page, which a slice of it would keep in memory.
  return targets && new Set<string>(JSON.parse(JSON.stringify([...targets])));
}
