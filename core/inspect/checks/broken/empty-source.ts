import type { Cases, Check } from "../check.ts";
import { wholeInput } from "../spans.ts";

export const emptySource: Check<"empty-source"> = {
  code: "empty-source",
  severity: "warning",
  impact: "broken",
  title: "Empty source",
  explanation: "An image, script or style sheet has an empty address, so it loads nothing.",
  example: { input: "", base: "https://example.com/", html: '<img src="" alt="A greenhouse">' },
  link: "https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-src",
  needs: "placement",
  find({ reading, placement }) {
    if (placement?.role !== "resource" || placement.scripted || !/^\s*#?$/.test(reading.input)) return null;
    const { element, attribute } = placement;
    // An empty frame is a blank page, which is often what is meant.
    if (!(attribute === "src" ? element !== "iframe" && element !== "frame" : element === "link")) return null;
    return {
      message: `Broken: this <${element}> loads nothing, because its ${attribute} is empty.`,
      span: wholeInput(reading),
      explains: ["syntax"],
    };
  },
};

export const cases: Cases = {
  flagged: [
    [{ input: " ", html: '<script src=" "></script>' }, null],
    [{ input: "", html: '<link rel="stylesheet" href="">' }, null],
  ],
  quiet: [
    {
      input: "",
      html: '<img src="" data-src="a.png"><img src="" srcset="a.png"><img src="" style="display:none"><iframe src=""></iframe><a href=""></a><form action=""></form>',
    },
  ],
};
