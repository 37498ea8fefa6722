import { namesAround } from "virtual:character-names";
import { charactersOf, type HostCharacter } from "@core/explain";
import type { HostAnalysis } from "@core/hosts";
import { codePointLabel } from "@core/text";
import { useEffect, useState } from "react";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { Text, Value } from "../../parts/Text.tsx";

/** The longest name that DNS carries. */
const MOST_CHARACTERS = 253;

function Name({ character }: { character: string }) {
  const [name, setName] = useState("");
  useEffect(() => {
    const code = character.codePointAt(0) ?? 0;
    namesAround(code).then(
      (names) => setName(names[code] ?? (/\p{Ideographic}/u.test(character) ? "IDEOGRAPH" : "unnamed")),
      () => setName("could not be loaded"),
    );
  }, [character]);
  return name;
}

function Row({ character, imitation }: { character: HostCharacter; imitation: boolean }) {
  const { text, script, offending, resembles } = character;
  const severity = imitation ? "danger" : "warning";
  return (
    <tr data-offending={offending} className={offending ? (imitation ? "bg-danger-wash" : "bg-warning-wash") : ""}>
      {/* A combining mark is shown on a dotted circle. */}
      <th scope="row" className="url">
        <Text>{text.replace(/^(?=\p{M})/u, "\u25cc")}</Text>
      </th>
      <td className="font-mono text-sm">{codePointLabel(text)}</td>
      <td className="text-sm">
        <Name character={text} />
      </td>
      <td>{script}</td>
      <td className="whitespace-nowrap">
        {offending && <SeverityIcon severity={severity} />} {offending && (resembles ? "looks like " : "out of place")}
        {resembles && <Value>{resembles}</Value>}
      </td>
    </tr>
  );
}

function Table({ host, label, characters }: { host: HostAnalysis; label: string; characters: HostCharacter[] }) {
  return (
    <table
      aria-label={label}
      className="sheet [&_:is(td,th)]:py-0.5! [&_:is(td,th)]:align-baseline! @max-md:[&_:is(td,th)]:px-1!"
    >
      {characters.length === MOST_CHARACTERS && characters[0]?.start !== 0 && (
        <caption className="text-left text-muted">Only the last {MOST_CHARACTERS} are listed.</caption>
      )}
      <thead>
        <tr>
          {["Character", "Code", "Name", "Script", "Remark"].map((label) => (
            <th key={label} scope="col">
              <span className={label === "Character" ? "@max-md:sr-only" : ""}>{label}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {characters.map((character) => (
          <Row key={character.start} character={character} imitation={host.risk === "lookalike"} />
        ))}
      </tbody>
    </table>
  );
}

/** Each character that is at fault or beyond ASCII, once. Those at fault come first. */
export function OddCharacters({ host }: { host: HostAnalysis }) {
  const odd = charactersOf(host, MOST_CHARACTERS)
    .filter(({ text, offending }) => offending || text > "~")
    .sort((a, b) => Number(b.offending) - Number(a.offending))
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index);
  return odd.length > 0 && <Table host={host} label="Odd characters of the host" characters={odd} />;
}

/** Closed at first, so that character names are loaded only where they say something. */
export function AllCharacters({ host }: { host: HostAnalysis }) {
  const [open, setOpen] = useState(false);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="text-muted">Each character</summary>
      {open && <Table host={host} label="Characters of the host" characters={charactersOf(host, MOST_CHARACTERS)} />}
    </details>
  );
}
