import { type Parameter, type ParameterList, plainText } from "@core/explain";
import { countOf, excerpt } from "@core/text";
import { Button } from "../../parts/Button.tsx";
import { Notice } from "../../parts/Notice.tsx";
import { UrlText, Word } from "../../parts/Text.tsx";
import { usePointable } from "../../pointing.ts";
import { DecodedText } from "./DecodedText.tsx";

type OnOpen = (parameter: Parameter) => void;

/** In a narrow pane the written form goes under the decoded one. */
const COLUMNS = "grid grid-cols-[2fr_5fr] items-baseline *:min-w-0 @xl:in-data-encoded:grid-cols-[3fr_5fr_4fr]";

/** True if decoding changed it. */
const isEncoded = ({ raw, key, value }: Parameter) => raw !== plainText(key) + (value ? `=${plainText(value)}` : "");

function ParameterRow({ parameter, inInput, onOpen }: { parameter: Parameter; inInput: boolean; onOpen: OnOpen }) {
  const { key, value, raw, span, tracker, holdsUrl } = parameter;
  return (
    <tr {...usePointable(inInput ? span : null)} tabIndex={0} className={`${COLUMNS} scroll-mt-28 hover:bg-bar`}>
      <th scope="row" className="text-query">
        <DecodedText decoded={key} />
        {tracker && <span className="rounded-full bg-info-wash px-1.5 text-sm text-info">tracker</span>}
      </th>
      <td className="flex items-baseline justify-between gap-2">
        <span className="min-w-0">{value === null ? <Word>no value</Word> : <DecodedText decoded={value} />}</span>
        {holdsUrl && (
          <Button className="-my-0.5 shrink-0 text-sm" onClick={() => onOpen(parameter)}>
            Inspect
            <span className="sr-only"> the URL in {excerpt(plainText(key), 40)}</span>
          </Button>
        )}
      </td>
      {isEncoded(parameter) && (
        <td className="url text-muted @max-xl:col-start-2 @max-xl:pt-0 @max-xl:text-xs">
          <UrlText limit={300}>{raw}</UrlText>
        </td>
      )}
    </tr>
  );
}

export function ParameterTable({ list, onOpen }: { list: ParameterList; onOpen: OnOpen }) {
  const { source, parameters, count } = list;
  const title = source.component === "query" ? "Query" : "Fragment";
  const hasEncoded = parameters.some(isEncoded);
  const facts = [
    countOf(count, "parameter"),
    source.text === "base" && "taken from the base",
    source.component === "fragment" && "never sent to the server",
  ];
  return (
    <div className="flex flex-col gap-1">
      <p className="px-2">
        <span className="caption mr-1">{title}</span> {facts.filter(Boolean).join(", ")}
      </p>
      {count > parameters.length && <Notice>Only the first {parameters.length} are listed.</Notice>}
      <table aria-label={`${title} parameters`} className="sheet" data-encoded={hasEncoded || undefined}>
        <thead>
          <tr className={COLUMNS}>
            <th scope="col">Name</th>
            <th scope="col">Value</th>
            {hasEncoded && (
              <th scope="col" className="@max-xl:sr-only">
                As written
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {parameters.map((parameter, index) => (
            <ParameterRow key={index} parameter={parameter} inInput={source.text === "input"} onOpen={onOpen} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
