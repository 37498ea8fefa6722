import { expect, test } from "vitest";
import { anchorsIn } from "./anchors.ts";

test.each([
  ['<script>a = "<!--"</script><p id=a><a name="b&amp;"></a><!-- <p id=c> -->', false, ["a", "b&"]],
  ['<p>Write id="a" <input name=b id=c>', false, ["c"]],
  ['<svg xmlns="http://www.w3.org/2000/svg"><title/><g id="a"/></svg>', true, ["a"]],
])("the anchors of %s", (markup, isXml, names) => expect([...anchorsIn(markup, isXml)]).toEqual(names));

test.each(["<div id=app></div><script src=a.js></script>", '<meta http-equiv=Refresh content="0; url=b">'])(
  "the anchors of %s cannot be known",
  (markup) => expect(anchorsIn(markup, false)).toBeNull(),
);
