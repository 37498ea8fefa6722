import type { HostAnalysis } from "@core/hosts";
import type { TermName } from "../../glossary/terms.ts";
import { Fact, Facts } from "../../parts/Facts.tsx";
import { washOf } from "../../parts/Severity.tsx";
import { Value } from "../../parts/Text.tsx";
import type { ViewProps } from "../props.ts";
import { AllCharacters, OddCharacters } from "./Characters.tsx";
import { LineUp } from "./LineUp.tsx";

const RISKS = { suspicious: "Suspicious", lookalike: "Look-alike" };

function formsOf(host: HostAnalysis): [label: string, name: string | null, term?: TermName][] {
  const { kind, ascii, unicode } = host;
  if (kind !== "domain") return [[kind === "ipv4" ? "IPv4 address" : "IPv6 address", ascii, "IP address"]];
  return [
    [ascii === unicode ? "Name" : "Unicode", unicode],
    ["Punycode", ascii === unicode ? null : ascii, "punycode"],
    ["Subdomain", host.subdomain, "subdomain"],
    ["Registrable domain", host.registrableDomain, "registrable domain"],
    ["Public suffix", host.publicSuffix, "public suffix"],
  ];
}

export default function HostView({ report: { host, verdict } }: ViewProps) {
  if (host === null) return <p className="text-muted">Browsers find no host in this URL.</p>;
  const severity = host.risk === "none" ? null : (host.findings[0]?.severity ?? null);
  return (
    <div className="flex flex-col gap-3">
      {/* The verdict has a flagged host's sentence already, unless it speaks of something worse. */}
      {host.summary !== verdict && (
        <p dir="ltr" className={`border-l-4 px-2.5 py-1.5 wrap-anywhere ${washOf(severity)}`}>
          {host.risk !== "none" && <b>{RISKS[host.risk]}. </b>}
          {host.summary}
        </p>
      )}
      {host.imitates !== null && <LineUp host={host} />}
      {host.kind === "domain" && <OddCharacters host={host} />}
      <Facts label="Forms of the host">
        {formsOf(host).map(([label, name, term]) => (
          <Fact key={label} label={label} term={term}>
            {name === null ? null : <Value isHost>{name}</Value>}
          </Fact>
        ))}
      </Facts>
      {host.kind === "domain" && <AllCharacters key={host.ascii} host={host} />}
    </div>
  );
}
