import { Fragment } from "react";
import { Prose } from "../lessons/Prose.tsx";
import { Differing } from "./Result.tsx";

/** The two questions that most people come with. An example is its input, and its result with the middle marked. */
const ANSWERS = [
  {
    question: "encodeURI or encodeURIComponent?",
    answer: "Almost always encodeURIComponent.",
    why: "Use it on each value that you put into a URL. `encodeURI` is for a whole URL, so it does not encode `&`, `/`, `?` or `#`.",
    examples: {
      'encodeURIComponent("R&D")': ["R", encodeURIComponent("&"), "D"],
      'encodeURI("R&D")': ["R", encodeURI("&"), "D"],
    },
  },
  {
    question: "+ or %20?",
    answer: "%20 always works for a space.",
    why: "A `+` means a space only in a query or a form, and in a path it is a plus sign. To send a real plus sign in a query, write `%2B`.",
    examples: { "?q=a+b": ["a", " ", "b"], "/a+b": ["a", "+", "b"] },
  },
];

export function Answers() {
  return (
    <div className="grid gap-x-6 gap-y-3 @2xl:grid-cols-2">
      {ANSWERS.map(({ question, answer, why, examples }) => (
        <section key={question} className="flex flex-col gap-1 border-l-4 border-accent pl-3">
          <h3 className="text-lg font-semibold text-accent">{question}</h3>
          <p>
            <b>{answer}</b> <Prose>{why}</Prose>
          </p>
          <dl className="mt-auto grid grid-cols-[auto_1fr] gap-x-2">
            {Object.entries(examples).map(([from, [before, middle, after]]) => (
              <Fragment key={from}>
                <dt className="url text-muted">{from}</dt>
                <dd className="url">
                  <span className="text-muted">→</span> {before}
                  <Differing>{middle}</Differing>
                  {after}
                </dd>
              </Fragment>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
