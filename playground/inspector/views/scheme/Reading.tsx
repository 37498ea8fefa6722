import type { LinkFacts, PathFacts } from "@core/explain";
import { countOf } from "@core/text";
import { Fact, Facts, Group } from "../../parts/Facts.tsx";
import { Value } from "../../parts/Text.tsx";

const HOST_KINDS = {
  "registered-name": "Name",
  ipv4: "IPv4 address",
  ipv6: "IPv6 address",
  ipvfuture: "IPvFuture address",
  empty: "Empty",
};

function Segments({ path: { segments, count } }: { path: PathFacts }) {
  return (
    <ol aria-label="Segments" className="flex flex-wrap items-baseline gap-1">
      {segments.map((segment, index) => (
        <li key={index} className="max-w-full rounded border border-line bg-bar px-1.5">
          <Value className="text-path">{segment}</Value>
        </li>
      ))}
      {count > segments.length && (
        <li className="text-muted">and {countOf(count - segments.length, "more segment")}</li>
      )}
    </ol>
  );
}

export function Reading({ reading }: { reading: LinkFacts["readings"][number] }) {
  const { label, hostKind, defaultPort, effectivePort, secure, path } = reading;
  return (
    <Group title={label}>
      <Facts>
        <Fact label="Kind of host">{hostKind === null ? "None" : HOST_KINDS[hostKind]}</Fact>
        <Fact label="Default port" term="default port">
          {defaultPort}
        </Fact>
        <Fact label="Port in use">{effectivePort}</Fact>
        <Fact label="Connection">{secure === null ? null : secure ? "Encrypted" : "Not encrypted"}</Fact>
      </Facts>
      {path !== null && (
        <Facts>
          <Fact label="Decoded segments" term="segment">
            <Segments path={path} />
          </Fact>
        </Facts>
      )}
      {path?.opaque === false && (
        <Facts>
          <Fact label="Directory" value={path.dirname} />
          <Fact label="File name" value={path.basename} />
          <Fact label="Extension" value={path.extension} />
        </Facts>
      )}
    </Group>
  );
}
