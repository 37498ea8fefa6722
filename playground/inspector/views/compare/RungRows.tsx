import { type Answer, type Form, maskRewritten, type Resolved, RUNGS, type Rung } from "@core/explain";
import { codePointSpan } from "@core/text";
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

function FormLine(props: { label: string; form: Form; source: Resolved; differsAt: number | null }) {
  const { label, form, source, differsAt } = props;
  const mask = useMask(maskRewritten);
  const text = typeof form === "string" ? mask(form, source) : "";
  return (
    <>
      <dt className="text-sm text-muted">{label}</dt>
      <dd className="wrap-anywhere">
        {form === null ? (
          "Its origin is opaque, which means that it is never the same as another."
        ) : typeof form === "string" ? (
          <MarkedUrl text={text} spans={differsAt === null ? [] : [codePointSpan(text, differsAt)]} />
        ) : (
          form.refusal
        )}
      </dd>
    </>
  );
}

/** One test of sameness: its two answers, and under them the forms that it compared. */
export function RungRows({ rung, first, second }: { rung: Rung; first: Resolved; second: Resolved }) {
  const { name, withFragment, withoutFragment, forms, differsAt } = rung;
  const { label, explanation, link } = RUNGS[name];
  const same = withFragment === "same";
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
          <dl className="grid grid-cols-[3rem_1fr] items-baseline gap-x-2 gap-y-0.5">
            <FormLine label={same ? "both" : "URL"} form={forms[0]} source={first} differsAt={differsAt} />
            {!same && <FormLine label="URL 2" form={forms[1]} source={second} differsAt={differsAt} />}
          </dl>
          {differsAt !== null && <p className="sr-only">They first differ at index {differsAt}.</p>}
        </td>
      </tr>
    </tbody>
  );
}
