import { FINDINGS, type Rule, readRule, VALIDATION_FINDINGS } from "@core/report";
import { type FormEvent, useState } from "react";
import { VERBATIM } from "../field-text.ts";
import { Button } from "../parts/Button.tsx";
import { Select } from "../parts/choices.tsx";
import { Notice } from "../parts/Notice.tsx";
import { Value } from "../parts/Text.tsx";
import { addRule, changeSettings, useSettings } from "./store.ts";

const ACTIONS: Record<Rule["action"], string> = {
  ignore: "Ignore",
  trust: "Trust",
  danger: "Report as a danger",
  warning: "Report as a warning",
  info: "Report as a note",
};

const CODES = [FINDINGS, VALIDATION_FINDINGS].flatMap((entries) => entries.map(({ code }) => code).sort());

function RuleText({ rule: { action, code, host, url, file } }: { rule: Rule }) {
  const part = (words: string, value: string | undefined) =>
    value && (
      <>
        {" "}
        {words} <Value>{value}</Value>
      </>
    );
  return (
    <span className="min-w-0 flex-1">
      <b className="font-semibold">{ACTIONS[action]}</b>
      {code ? part("", code) : action !== "trust" && " every finding"}
      {part(action === "trust" && !code ? "" : "on links to", host)}
      {part("where the link is", url)}
      {part("when the command scans", file)}
    </span>
  );
}

function NewRule() {
  const [action, setAction] = useState<Rule["action"]>("ignore");
  const [problem, setProblem] = useState<string | null>(null);
  const add = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const [code, host, url] = ["code", "host", "url"].map((name) => String(form.get(name) ?? "").trim() || undefined);
    try {
      void addRule({ action, code, host: readRule({ action, code, host, url }, "A rule").host, url });
      for (const field of event.currentTarget.querySelectorAll("input")) field.value = "";
      setProblem(null);
    } catch (error) {
      setProblem(`${error instanceof Error ? error.message : error}.`);
    }
  };
  const typed = { ...VERBATIM, className: "field url w-48 flex-1" };
  return (
    <>
      <form onSubmit={add} className="flex flex-wrap items-center gap-1">
        <Select label="Action" options={ACTIONS} value={action} onChange={setAction} />
        {action !== "trust" && (
          <select name="code" aria-label="Finding" className="field max-w-48">
            <option value="">every finding</option>
            {CODES.map((code) => (
              <option key={code}>{code}</option>
            ))}
          </select>
        )}
        <input
          name="host"
          aria-label="Host"
          placeholder={action === "trust" ? "partner.example" : "any host"}
          {...typed}
        />
        {action !== "trust" && (
          <input name="url" aria-label="URL pattern" placeholder="any link, or */docs/*" {...typed} />
        )}
        <button type="submit" className="button">
          Add rule
        </button>
      </form>
      {problem && <Notice>{problem}</Notice>}
    </>
  );
}

export function Rules() {
  const rules = useSettings((state) => state.settings.rules) ?? [];
  return (
    <section aria-label="Rules" className="flex flex-col gap-1.5 border-t border-line pt-2">
      <p>
        <b className="font-semibold">Rules.</b>{" "}
        <span className="text-muted">
          A trusted domain is never doubted, though its links can still be broken. Where two rules fit, the later one
          wins.
        </span>
      </p>
      <NewRule />
      <ul>
        {rules.map((rule, index) => (
          <li key={index} className="flex items-baseline gap-2 border-b border-line/50 py-0.5">
            <RuleText rule={rule} />
            <Button
              aria-label={`Remove rule ${index + 1}`}
              onClick={() => changeSettings({ rules: rules.toSpliced(index, 1) })}
            >
              ✕
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
