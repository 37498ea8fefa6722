import type { SortKey } from "@core/page";
import { countOf } from "@core/text";
import { SeverityIcon } from "../inspector/parts/Severity.tsx";
import { Text, UrlText } from "../inspector/parts/Text.tsx";
import type { GroupLine, LinkLine } from "./model/protocol.ts";

/** The columns, which drop out from the right as the table narrows. */
export const COLUMNS: readonly { key: SortKey; label: string; className: string }[] = [
  { key: "severity", label: "Severity", className: "w-[26px] shrink-0" },
  { key: "url", label: "Link", className: "min-w-0 flex-[5]" },
  { key: "host", label: "Host", className: "min-w-0 flex-[3]" },
  { key: "element", label: "Element", className: "w-22 shrink-0 @max-md:hidden" },
  { key: "text", label: "Text", className: "min-w-0 flex-[2] @max-2xl:hidden" },
  { key: "count", label: "Count", className: "w-15 shrink-0 text-right" },
];

const CELL = "truncate px-1.5";

export function LinkCells({ line }: { line: LinkLine }) {
  const content = {
    severity: line.severity ? (
      <SeverityIcon severity={line.severity} />
    ) : (
      <span className="sr-only">nothing found</span>
    ),
    url:
      line.url === "" ? (
        <span className="text-muted italic">empty</span>
      ) : (
        <span className="url whitespace-pre">
          <UrlText>{line.url}</UrlText>
        </span>
      ),
    // The subdomain gives way first, and then the start of the site: its end always shows.
    host: (
      <span className="url flex whitespace-pre" title={line.subdomain + line.site}>
        <span className="min-w-0 shrink-[10000] truncate text-muted [direction:rtl]">
          <bdi dir="ltr">
            <UrlText>{line.subdomain}</UrlText>
          </bdi>
        </span>
        <span className="max-w-full shrink-0 truncate [direction:rtl]">
          <bdi dir="ltr">
            <UrlText>{line.site}</UrlText>
          </bdi>
        </span>
      </span>
    ),
    element: (
      <span className="text-muted" title={line.element}>
        {line.element}
      </span>
    ),
    text: (
      <bdi>
        <Text>{line.text}</Text>
      </bdi>
    ),
    count: line.count > 1 && <span className="text-muted tabular-nums">×{line.count.toLocaleString("en-US")}</span>,
  };
  return COLUMNS.map(({ key, className }) => (
    <td key={key} data-column={key} className={`${CELL} ${className} ${key === "severity" ? "text-clip" : ""}`}>
      {content[key]}
    </td>
  ));
}

export function GroupCells({ line }: { line: GroupLine }) {
  return (
    <td colSpan={COLUMNS.length} className={`${CELL} flex-1`}>
      <span aria-hidden className="inline-block w-4 text-muted">
        {line.collapsed ? "▸" : "▾"}
      </span>
      <b className="url whitespace-pre">
        <UrlText>{line.site || "No host"}</UrlText>
      </b>{" "}
      <span className="text-muted">
        {countOf(line.count, "link")}
        {line.collapsed && <span className="sr-only">, collapsed</span>}
      </span>{" "}
      {line.severity && <SeverityIcon severity={line.severity} />}
    </td>
  );
}
