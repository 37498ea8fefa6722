// What one link gives: the findings on its text, and what its folder says of it.
import { type LookUp, NOT_CHECKED, unproven } from "../../inspect/absence.ts";
import { inspectSyntax } from "../../inspect/inspect.ts";
import type { Report } from "../../inspect/report.ts";
import { maskEmbedded } from "../../inspect/secrets/mask.ts";
import type { DocumentContext, Link } from "../../links/link.ts";
import type { Page } from "../../page/page.ts";
import type { Verdict } from "../../page/verdicts.ts";
import type { JobOptions } from "./options.ts";
import { withFindings } from "./recorder.ts";

/** What the links of one document are judged with. */
export interface Surroundings {
  readonly page: Page;
  readonly context: DocumentContext;
  readonly verdictOn: (link: Link) => Verdict;
  readonly lookUp: LookUp | undefined;
  /** False in test data and in vendored code. */
  readonly isOwn: boolean;
}

const hasMissingAnchor = (report: Report | null) =>
  report !== null && [...report.findings, ...report.ignored].some(({ code }) => code === "missing-anchor");

function unjudged({ url }: Link, { revealPasswords }: JobOptions): Report {
  const report = inspectSyntax(revealPasswords ? url : maskEmbedded(url), {});
  return { ...report, verdict: `This is a link ${NOT_CHECKED.expression}.` };
}

/** The Report is null if nothing was found, unless JSON is wanted. */
export function outcomeOf(link: Link, around: Surroundings, options: JobOptions) {
  const { url, expression } = link;
  if (expression === "throughout")
    return { report: options.json ? unjudged(link, options) : null, answer: unproven("expression") };

  const { page, context, isOwn } = around;
  const lookUp = isOwn && !expression ? around.lookUp : undefined;
  const verdict = around.verdictOn(link);
  const answer = verdict.href === null ? null : (lookUp?.(verdict.href, url, link) ?? null);
  const isLacking = answer !== null && answer.kind !== "unproven" && answer.kind !== "unread";
  // The verdict on its text knows no near name, nor whether a build may add the anchor.
  const report =
    options.json || isLacking || hasMissingAnchor(verdict.report)
      ? page.inspect(link, context, lookUp)
      : verdict.report;
  if (isOwn) return { report, answer: expression ? unproven("expression") : answer };
  const dangers = report?.findings.filter(({ severity }) => severity === "danger") ?? [];
  return { report: report && withFindings(report, dangers, "No danger was found."), answer: unproven("not-own") };
}
