import type { Check } from "../check.ts";
import { wholeInput } from "../spans.ts";

export const corsBlocked: Check<"cors-blocked"> = {
  code: "cors-blocked",
  severity: "warning",
  impact: "broken",
  title: "Blocked by CORS",
  explanation:
    "The page asked another origin for something to read, and the answer lacked an Access-Control-Allow-Origin header that allows it.",
  example: { input: "https://api.example.org/plants", base: "https://example.com/", status: 200, failure: "cors" },
  link: "https://fetch.spec.whatwg.org/#cors-check",
  needs: "answer",
  find: ({ reading, answer }, found) =>
    answer?.failure === "cors" && !found.broken
      ? {
          message: "Broken: CORS blocked this request, because the server does not allow this page to read its answer.",
          span: wholeInput(reading),
        }
      : null,
};
