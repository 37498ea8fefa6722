import { type Ask, comparesTwo, hasTwoStandards, LONGEST_TEXT } from "@core/exercises";
import type { ReactNode } from "react";
import { Select } from "../../inspector/parts/choices.tsx";
import { UrlField } from "../../inspector/UrlField.tsx";
import type { DraftQuestion } from "./draft.ts";
import { Outcome } from "./Outcome.tsx";

const ASK_LABELS: Record<Ask, string> = {
  scheme: "The scheme",
  userinfo: "The userinfo",
  host: "The host",
  port: "The port",
  path: "The path",
  query: "The query",
  fragment: "The fragment",
  parameter: "A query parameter",
  resolved: "The resolved link",
  valid: "Valid or not",
  origin: "Same origin or not",
  site: "Same site or not",
  destination: "Where it really leads",
};
const STANDARD_LABELS = { whatwg: "WHATWG (browsers)", rfc3986: "RFC 3986" };

interface Props {
  readonly number: number;
  readonly question: DraftQuestion;
  readonly onChange: (question: DraftQuestion) => void;
  /** The buttons that move or remove it. */
  readonly children: ReactNode;
}

export function QuestionEditor({ number, question, onChange, children }: Props) {
  const { ask, standard, note } = question;
  const set = (key: keyof DraftQuestion) => (value: string) => onChange({ ...question, [key]: value });
  const field = (key: "url" | "base" | "other" | "name", label: string, placeholder: string) => (
    <UrlField label={label} value={question[key]} placeholder={placeholder} onChange={set(key)} />
  );
  return (
    <fieldset
      aria-label={`Question ${number}`}
      className="flex min-w-0 flex-col gap-2 rounded-lg border border-line p-3"
    >
      <div className="flex flex-wrap items-center gap-2 [&>select]:py-1">
        <span className="mr-3 number">{number}</span>
        <Select label="Ask for" options={ASK_LABELS} value={ask} onChange={set("ask")} />
        {hasTwoStandards(ask) && (
          <Select label="Standard" options={STANDARD_LABELS} value={standard} onChange={set("standard")} />
        )}
        <span className="ml-auto flex gap-1">{children}</span>
      </div>
      {field("url", "URL", "https://example.com/")}
      {comparesTwo(ask) && field("other", "URL 2", "The second URL")}
      {ask === "parameter" && field("name", "Name", "The name of the parameter")}
      {field("base", "Base", "Optional: the page the link is on")}
      <label className="flex items-baseline gap-2">
        <span className="caption w-10 shrink-0">Note</span>
        <input
          className="field w-0 flex-1 py-1"
          placeholder="Optional: a hint for your students"
          maxLength={LONGEST_TEXT}
          value={note}
          onChange={({ target }) => onChange({ ...question, note: target.value })}
        />
      </label>
      <Outcome question={question} />
    </fieldset>
  );
}
