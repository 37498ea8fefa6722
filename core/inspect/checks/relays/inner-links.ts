import { excerpt } from "../../../text/visible.ts";
import type { Finding } from "../../report.ts";
import type { InnerLink, Relay } from "../check.ts";
import { describeHop } from "../onward.ts";

/** Of a link that is only mentioned, or guessed at, nothing matters but that it deceives. */
function matters({ code, impact }: Finding, { relation, wrapper }: InnerLink): boolean {
  const certain = relation === "defanged" || (relation === "redirect" && wrapper !== null);
  return impact === "deceptive" || code === "insecure-redirect" || (impact === "broken" && certain);
}

/** Carries over what was found in the links inside this one. */
export const innerFindings: Relay = {
  needs: "inner",
  find({ inner }, found) {
    for (const link of inner) {
      const { start, end, subject, relation } = link;
      const host = subject.host?.ascii;
      for (const each of link.found.list) {
        if (!matters(each, link) || found.has(each.code)) continue;
        const about = link.found.hostOf(each);
        const passed =
          relation === "defanged" ||
          subject.inner.some((deeper) => deeper.start === each.start && deeper.end === each.end);
        const message = passed
          ? each.message
          : `${describeHop(link)} ${host ? excerpt(host) : "another link"}. ${each.message}`;
        const severity = relation === "mention" ? "warning" : each.severity;
        found.add({ code: each.code, severity, impact: each.impact, message, start, end }, [], about ?? host);
      }
    }
  },
};
