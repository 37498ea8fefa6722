import { excerpt } from "../../../text/visible.ts";
import type { Absence } from "../../absence.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import type { Cases, Check } from "../check.ts";
import { wholeInput } from "../spans.ts";

const MESSAGES = {
  file: (path: string) => `Broken: the folder has no file ${path}.`,
  index: (path: string) => `Broken: the folder ${path} has no index file.`,
  case: (path: string) => `Broken on most servers: letter case counts, and there is no ${path}.`,
  prefix: (path: string) => `Broken: the site is served under ${path}, and this path does not start with that.`,
  redirect: (path: string) => `Broken: _redirects sends this to ${path}, and the folder has no such file.`,
};

function describe(kind: keyof typeof MESSAGES, { path, near, fix, mayBeServed }: Absence): string {
  const remedy = mayBeServed && fix === undefined ? " If a build or a server adds it, ignore it with a rule." : "";
  return `${MESSAGES[kind](`"${excerpt(path, 120)}"`)}${near ? ` Did you mean "${excerpt(near, 120)}"?` : ""}${remedy}`;
}

export const missingFile: Check<"missing-file"> = {
  code: "missing-file",
  severity: "warning",
  impact: "broken",
  title: "Missing file",
  explanation: "The link points into a folder that is being checked as a site, and that has no such file.",
  example: { input: "img/Logo.png", base: "https://example.com/", files: ["img/logo.png"] },
  link: "https://www.rfc-editor.org/rfc/rfc9110#section-15.5.5",
  needs: "placement",
  find({ reading, placement, lookUp }, found) {
    const { input, whatwg } = reading;
    if (!lookUp || !placement || whatwg.href === null || found.broken) return null;
    const absence = lookUp(whatwg.href, input, placement);
    if (absence === null || absence.kind === "unproven" || absence.kind === "unread" || absence.kind === "anchor")
      return null;
    const span = whatwg.components.path.span ?? wholeInput(reading);
    // The path that was looked for is decoded and resolved, so a secret in it could no longer be masked.
    const hasSecret = touchesSecret(reading, span);
    return {
      message: hasSecret ? "Broken: the folder has no file at this address." : describe(absence.kind, absence),
      span,
      fix: absence.fix,
    };
  },
};

const files = ["index.html", "docs/a b.html", "docs/guide/index.html", "docs/img/logo.png", "css/site.css"];

export const cases: Cases = {
  flagged: [
    [{ input: "b.html", files }, null],
    [{ input: "img/", files }, null],
    [{ input: "IMG/Logo.png?v=2", files }, "img/logo.png?v=2"],
    [{ input: "giude/#a", files }, "guide/#a"],
    [{ input: "css/site.css", files }, "../css/site.css"],
  ],
  quiet: ["a%20b.html", "a%20b", "guide", "guide/?a", "/docs/img/logo.png", "https://example.com/b.html"].map(
    (input) => ({ input, files }),
  ),
};
