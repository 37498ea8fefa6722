import { countOf } from "@core/text";
import { Text, UrlText } from "../inspector/parts/Text.tsx";
import type { Column } from "./columns.ts";
import { CELL, Cells, type Content, ImpactIcon } from "./LineCells.tsx";
import type { GroupLine } from "./model/protocol.ts";

function Arrow({ collapsed }: { collapsed: boolean }) {
  return (
    <span aria-hidden className="inline-block w-4 text-muted">
      {collapsed ? "▸" : "▾"}
    </span>
  );
}

/** A domain's row sums up its links in their own columns. */
function DomainCells({ line, columns }: { line: GroupLine; columns: readonly Column[] }) {
  const { site, own, severity, impact, worst, status, count, collapsed } = line;
  const content: Content = {
    severity: severity && <ImpactIcon severity={severity} impact={impact} />,
    url: (
      <>
        <Arrow collapsed={collapsed} />
        <b className={site ? "url whitespace-pre" : "font-normal"}>
          <UrlText>{site || "No web address"}</UrlText>
        </b>
        {own && <span className="text-muted"> this site</span>}
        {collapsed && <span className="sr-only">, collapsed</span>}
      </>
    ),
    status: <span className={status.endsWith("broken") ? "text-danger" : "text-muted"}>{status}</span>,
    cause: <Text>{worst}</Text>,
    count: <span className="tabular-nums">{count.toLocaleString("en-US")}</span>,
  };
  return <Cells columns={columns} content={content} />;
}

export function GroupCells({ line, columns }: { line: GroupLine; columns: readonly Column[] }) {
  const { cause, severity, impact, label, count, collapsed } = line;
  if (cause === null) return <DomainCells line={line} columns={columns} />;
  return (
    <td colSpan={columns.length} className={`${CELL} flex-1`}>
      <Arrow collapsed={collapsed} />
      <b className={impact === "untidy" ? "font-normal text-muted" : "font-semibold"}>
        {severity && severity !== "info" && <ImpactIcon severity={severity} impact={impact} />}{" "}
        <Text>{cause || "Nothing else was found"}</Text>
      </b>{" "}
      <span className="ml-1.5 text-muted">
        {cause && `${label}, `}
        {countOf(count, "link")}
        {collapsed && <span className="sr-only">, collapsed</span>}
      </span>
    </td>
  );
}
