import { currentValue, edit, maskRewritten, resolveBoth } from "@core/explain";
import { maskUrl } from "@core/report";
import { SETTERS, type SetterName } from "@core/standards";
import { useMemo, useState } from "react";
import { Choices, optionsOf, Tries } from "../../parts/choices.tsx";
import { useMask, usePasswords } from "../../state.ts";
import type { ViewProps } from "../props.ts";
import { OutcomeCard } from "./OutcomeCard.tsx";
import { ValueField } from "./ValueField.tsx";

/** Values on which the two standards part ways. */
const SUGGESTIONS: Record<SetterName, readonly string[]> = {
  scheme: ["WSS", "ssh", "ftp://files", "1st"],
  username: ["ada", "ada@example.com", "a:b"],
  password: [],
  host: ["example.org/docs", "example.org:8080", "bücher.example", "0x7f.1", "[::1]"],
  port: ["443", "8080px", "70000", "eighty"],
  path: ["docs", "/a/../b", "/a b", "/why?", "\\a\\b"],
  query: ["?a=1", "a b", "it's", "a#b"],
  fragment: ["#top", "a b", "100%"],
};

export default function EditView({ report, state: { url, base }, encoding, onChange }: ViewProps) {
  const [name, setName] = useState<SetterName>("host");
  /** Undefined until the user gives a value. */
  const [draft, setDraft] = useState<string | null>();
  const secret = !usePasswords((state) => state.revealed) && name === "password";
  const mask = useMask(maskUrl);
  const maskResult = useMask(maskRewritten);

  const resolved = useMemo(() => resolveBoth(url, { base, encoding }), [url, base, encoding]);
  const current = currentValue(resolved.reading, name);
  // A masked value is never the start of an edit, or its asterisks would replace the password.
  const withheld = current !== currentValue(report, name);
  const value = draft !== undefined || withheld ? draft : current;
  const result = useMemo(() => (value === undefined ? null : edit(resolved, name, value)), [resolved, name, value]);

  const choose = (next: SetterName) => {
    setName(next);
    setDraft(undefined);
  };
  const tries = SUGGESTIONS[name].map((label) => ({ label }));
  const card = {
    value: secret ? "*".repeat(value?.length ?? 0) : mask(value ?? ""),
    mask: (text: string) => maskResult(text, resolved),
    onUse: (text: string) => onChange({ url: text, step: 0 }, "choice"),
  };

  return (
    <div className="flex flex-col gap-2">
      <Choices label="Component" options={optionsOf(SETTERS)} value={name} onChange={choose} />
      <ValueField name={name} value={value} secret={secret} onChange={setDraft} />
      {tries.length > 0 && (
        <Tries items={tries} className="flex-wrap font-mono" onPick={({ label }) => setDraft(label)} />
      )}
      {result === null ? (
        <p className="text-muted">This is masked. Type a new {name}, or reveal passwords to start from the old one.</p>
      ) : (
        <div className="mt-1 grid gap-2 @xl:grid-cols-2">
          <OutcomeCard {...card} standard="RFC 3986" outcome={result.rfc3986} />
          <OutcomeCard {...card} standard="WHATWG" outcome={result.whatwg} />
        </div>
      )}
    </div>
  );
}
