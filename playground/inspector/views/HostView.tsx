import { Value } from "../parts/Text.tsx";
import type { ViewProps } from "./props.ts";

export default function HostView({ report: { host } }: ViewProps) {
  if (host === null) return <p className="text-muted">Browsers find no host in this URL.</p>;
  return (
    <p>
      <Value>{host.unicode}</Value> <Value>{host.ascii}</Value>
    </p>
  );
}
