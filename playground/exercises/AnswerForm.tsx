import { LONGEST_TEXT, type Question, wordingOf } from "@core/exercises";
import { useId } from "react";
import { VERBATIM } from "../inspector/field-text.ts";

interface Props {
  readonly question: Question;
  /** Undefined until there is one. Null is "absent". */
  readonly given: string | null | undefined;
  readonly onChange: (given: string | null | undefined) => void;
  readonly onCheck: () => void;
}

const NOTHING = [
  [null, "Absent", "It is not there at all."],
  ["", "Empty", "It is there, with nothing in it."],
] as const;

export function AnswerForm({ question, given, onChange, onCheck }: Props) {
  const group = useId();
  const { choices, mayBeAbsent } = wordingOf(question);
  const options = choices ? Object.entries(choices) : mayBeAbsent ? NOTHING : [];
  return (
    <form
      className="flex flex-wrap gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (given !== undefined) onCheck();
      }}
    >
      {choices === null && (
        <input
          aria-label="Your answer"
          placeholder="Your answer"
          className="field url grow basis-full px-2.5 py-1.5 placeholder:font-sans print:placeholder:invisible @xl:basis-64"
          value={given ?? ""}
          maxLength={10 * LONGEST_TEXT}
          {...VERBATIM}
          onChange={({ target }) => onChange(target.value || undefined)}
        />
      )}
      {options.map(([value, label, title]) => (
        <label key={label} title={title} className="choice">
          <input type="radio" name={group} checked={given === value} onChange={() => onChange(value)} />
          {label}
        </label>
      ))}
      <button type="submit" className="primary ml-auto print:hidden" disabled={given === undefined}>
        Check
      </button>
    </form>
  );
}
