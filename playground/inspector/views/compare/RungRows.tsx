import { type Answer, type Form, maskRewritten, type Resolved, RUNGS, type Rung } from "@core/explain";
import { codePointSpan } from "@core/text";
import { Pairs } from "../../parts/Facts.tsx";
import { MarkedUrl } from "../../parts/MarkedUrl.tsx";
import { SpecLink } from "../../parts/SpecLink.tsx";
import { useMask } from "../../state.ts";

const ANSWERS: Record<Answer, { sign: string; text: string; look: string }> = {
  same: { sign: "=", text: "Same", look: "font-semibold text-path" },
  different: { sign: "≠", text: "Different", look: "text-warning" },
  unknown: { sign: "?", text: "Unknown", look: "text-muted" },
};

function AnswerCell({ answer }: { answer: Answer }) {
  const { sign, text, look } = ANSWERS[answer];
  return (
    <td className={`whitespace-nowrap ${look}`}>
      <span aria-hidden className="font-mono">
        {sign}
      </span>{" "}
      {text}
    </td>
  );
}

function FormText({ form, source, differsAt }: { form: Form; source: Resolved; differsAt: number | null }) {
  const mask = useMask(maskRewritten);
  if (form === null) return "Its origin is opaque, which means that it is never the same as another.";
  if (typeof form !== "string") return form.refusal;
  const text = mask(form, source);
  return <MarkedUrl text={text} spans={differsAt === null ? [] : [codePointSpan(text, differsAt)]} />;
}

/** One test of sameness: its two answers, and under them the forms that it compared. */
export function RungRows({ rung, first, second }: { rung: Rung; first: Resolved; second: Resolved }) {
  const { name, withFragment, withoutFragment, forms, differsAt } = rung;
  const { label, explanation, link } = RUNGS[name];
  const one = <FormText form={forms[0]} source={first} differsAt={differsAt} />;
  const two = <FormText form={forms[1]} source={second} differsAt={differsAt} />;
  return (
    <tbody data-rung={name} className="hover:bg-bar">
      <tr>
        <th scope="row">
          <SpecLink href={link}>{label}</SpecLink>{" "}
          <span className="text-sm text-muted @max-md:hidden">{explanation}</span>
        </th>
        <AnswerCell answer={withFragment} />
        <AnswerCell answer={withoutFragment} />
      </tr>
      <tr className="border-t-0!">
        <td colSpan={3} className="pt-0!">
          <Pairs
            pairs={withFragment === "same" ? { both: one } : { URL: one, "URL 2": two }}
            className="[&_dt]:w-12 gap-y-0.5 wrap-anywhere"
          />
          {differsAt !== null && <p className="sr-only">They first differ at index {differsAt}.</p>}
        </td>
      </tr>
    </tbody>
  );
}
