import { type DataFacts, dataFacts } from "@core/explain";
import { maskEmbedded } from "@core/report";
import { countOf } from "@core/text";
import { useMemo } from "react";
import { Button } from "../../parts/Button.tsx";
import { download } from "../../parts/download.ts";
import { Fact, Facts, Group } from "../../parts/Facts.tsx";
import { Text } from "../../parts/Text.tsx";
import { type InspectorState, useMask } from "../../state.ts";

function Preview({ preview: { hex, lines, complete } }: Pick<DataFacts, "preview">) {
  return (
    <figure>
      <figcaption className="text-sm text-muted">
        {complete ? "Content" : "Start of the content"}, {hex ? "in hex" : "as text"}
      </figcaption>
      <div className="url overflow-hidden rounded border border-line bg-bar px-2 py-1">
        {lines.map((line, index) => (
          <div key={index} className={hex ? "max-w-[48ch] break-normal" : "min-h-lh"}>
            <Text limit={line.length}>{line}</Text>
          </div>
        ))}
      </div>
    </figure>
  );
}

/** The data only ever reaches the page as text, whatever its media type says. */
export default function Data({ state: { url, base } }: { state: InspectorState }) {
  const mask = useMask(maskEmbedded);
  const facts = useMemo(() => dataFacts(url, base, mask), [url, base, mask]);
  if ("refusal" in facts) return <Group title="Data">The data cannot be read. {facts.refusal}</Group>;
  const { data, preview, fileName } = facts;
  const parameters = Object.entries(data.parameters).map(([name, value]) => `${name}=${value}`);
  return (
    <Group title="Data">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-1.5">
        <Facts>
          <Fact label="Media type" value={data.mediaType} />
          <Fact label="Parameters" value={mask(parameters.join("; ")) || null} />
          <Fact label="Encoding">{data.base64 ? "Base64" : "Percent-encoding"}</Fact>
          <Fact label="Size">{countOf(data.size, "byte")}</Fact>
        </Facts>
        <Button onClick={() => download(fileName, data.bytes())}>Save as {fileName}</Button>
      </div>
      {data.size > 0 && <Preview preview={preview} />}
    </Group>
  );
}
