import { namesAround } from "virtual:character-names";
import { charactersOf, type HostCharacter } from "@core/explain";
import type { HostAnalysis } from "@core/hosts";
import { codePointLabel } from "@core/text";
import { useEffect, useState } from "react";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { Text } from "../../parts/Text.tsx";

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

function Row({
  character: { text, script, offending, resembles },
  imitation,
}: {
  character: HostCharacter;
  imitation: boolean;
}) {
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
        {offending && (
          <>
            <SeverityIcon severity={severity} />{" "}
            {resembles ? (
              <>
                for{" "}
                <span className="url">
                  <Text>{resembles}</Text>
                </span>
              </>
            ) : (
              "out of place"
            )}
          </>
        )}
      </td>
    </tr>
  );
}

function Table({ host }: { host: HostAnalysis }) {
  const characters = charactersOf(host, MOST_CHARACTERS);
  return (
    <table
      aria-label="Characters of the host"
      className="sheet [&_:is(td,th)]:py-0.5! [&_:is(td,th)]:align-baseline! @max-md:[&_:is(td,th)]:px-1!"
    >
      {characters[0]?.start !== 0 && (
        <caption className="text-left text-muted">Only the last {MOST_CHARACTERS} are listed.</caption>
      )}
      <thead>
        <tr>
          {["Sign", "Code", "Name", "Script", "Remark"].map((label) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {characters.map((character) => (
          <Row key={character.start} character={character} imitation={host.imitates !== null} />
        ))}
      </tbody>
    </table>
  );
}

/** Closed for a plain ASCII host, so that character names are loaded only where they say something. */
export function Characters({ host }: { host: HostAnalysis }) {
  const [open, setOpen] = useState(host.unicode !== host.ascii || host.risk === "lookalike");
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="font-semibold">Each character</summary>
      {open && <Table host={host} />}
    </details>
  );
}
