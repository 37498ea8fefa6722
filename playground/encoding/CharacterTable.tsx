import { ENCODING_GROUPS } from "@core/explain";
import { useMemo, useRef, useState } from "react";
import { Choices } from "../inspector/parts/choices.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { useIsWide } from "../inspector/parts/use-width.ts";
import { CharacterRow } from "./CharacterRow.tsx";
import { Legend } from "./Legend.tsx";

/** In the RFC's classes (unreserved, delimiters, sub-delimiters), then the rest of ASCII, then a few beyond it. */
const USUAL = "aA0-._~:/?#[]@!$&'()*+,;=% \"<>\\^`{|}\t\n\0\x7f\u00a0\u00adé。😀";
const MOST_ROWS = 128;

/** In rem: room for every column. */
const WIDE = 56;

const GROUP_NAMES = Object.fromEntries(
  ENCODING_GROUPS.map(({ name, scope }) => [
    scope,
    <>
      <b className="block">{name}</b> {scope}
    </>,
  ]),
);

/** The characters of `text`, or the usual ones if it is empty. */
export function CharacterTable({ text }: { text: string }) {
  const [showsUsual, setShowsUsual] = useState(false);
  const characters = useMemo(() => [...new Set(showsUsual ? USUAL : text || USUAL)], [text, showsUsual]);
  const section = useRef<HTMLElement>(null);
  const wide = useIsWide(section, WIDE);
  const [chosen, setChosen] = useState<string>(ENCODING_GROUPS[1].scope);
  const groups = useMemo(() => ENCODING_GROUPS.filter(({ scope }) => wide || scope === chosen), [wide, chosen]);
  return (
    <section ref={section} className="flex flex-col gap-2">
      <h3 className="text-lg font-semibold">Which characters are allowed where?</h3>
      <p className="max-w-3xl">
        The table shows what happens to a character that you do not encode. Browsers follow the WHATWG URL Standard, and
        encode many characters for you. RFC 3986 rejects a URL that has such a character. Select a character to see the
        test URLs, in which it is placed between <code>x</code> and <code>y</code>.
      </p>
      <Legend />
      {text !== "" && (
        <label className="flex min-h-[24px] items-center gap-2 self-start">
          <input type="checkbox" checked={showsUsual} onChange={() => setShowsUsual(!showsUsual)} />
          Show all the common characters, instead of those in your text
        </label>
      )}
      {characters.length > MOST_ROWS && <Notice>Only the first {MOST_ROWS} different characters are shown.</Notice>}
      {!wide && (
        <Choices
          label="Columns"
          options={GROUP_NAMES}
          value={chosen}
          className="text-sm *:flex-1"
          onChange={setChosen}
        />
      )}
      <table aria-label="Characters by component" className="w-full table-fixed border border-line text-xs @xl:text-sm">
        <thead className="sticky top-0 bg-bar shadow-[0_1px_var(--color-edge)]">
          <tr>
            <th rowSpan={2} scope="col" className="w-15 @xl:w-26">
              <span className="sr-only">Character</span>
            </th>
            {groups.map(({ name, scope, columns }) => (
              <th key={scope} scope="colgroup" colSpan={columns.length} className="border-l border-edge px-2 pt-1">
                <b>{name}</b>, {scope}
              </th>
            ))}
          </tr>
          <tr className="text-muted">
            {groups.flatMap(({ scope, columns }) =>
              columns.map(({ label }) => (
                <th
                  key={scope + label}
                  scope="col"
                  className={`py-1 text-center ${label === columns[0]?.label ? "border-l border-edge" : ""}`}
                >
                  {label}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {characters.slice(0, MOST_ROWS).map((character) => (
            <CharacterRow key={character} character={character} groups={groups} />
          ))}
        </tbody>
      </table>
      <p className="max-w-3xl text-sm text-muted">
        A character that stays as it is can still have a meaning: <code>:</code> separates a user name from a password,{" "}
        <code>/</code> separates path segments, and forms use <code>&amp;</code>, <code>=</code> and <code>+</code> in a
        query. Encode it when it is part of your text. The special schemes are http, https, ws, wss, ftp and file. An
        opaque path does not start with a slash, as in <code>mailto:</code> and <code>urn:</code> URLs. The userinfo is
        the user name and password. Any userinfo is a soft error, so the table does not mark that one. A host may use
        Arabic or Hebrew letters. The table shows them as rejected only because the test puts them between Latin
        letters.
      </p>
    </section>
  );
}
