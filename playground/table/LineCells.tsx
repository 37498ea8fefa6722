import { type Impact, restsOnAnswer, type Severity } from "@core/report";
import { showHidden } from "@core/text";
import type { ReactNode } from "react";
import { SeverityIcon } from "../inspector/parts/Severity.tsx";
import { Text, UrlText } from "../inspector/parts/Text.tsx";
import type { Column } from "./columns.ts";
import type { LinkLine } from "./model/protocol.ts";
import { PlaceLink } from "./PlaceLink.tsx";

export const CELL = "truncate px-1.5";

export type Content = Partial<Record<Column["key"], ReactNode>>;

interface IconProps {
  readonly severity: Severity | null;
  readonly impact: Impact | null;
  readonly labelled?: boolean;
}

/** What is only untidy is drawn without colour. */
export function ImpactIcon({ severity, impact, labelled = true }: IconProps) {
  if (severity === null) return <span className="sr-only">nothing found</span>;
  return (
    <span className={impact === "untidy" ? "*:text-edge" : ""}>
      <SeverityIcon severity={severity} labelled={labelled} />
    </span>
  );
}

/** Gives way from its start, so that its end always shows. */
function FromEnd({ className, children }: { className: string; children: string }) {
  return (
    <span className={`truncate [direction:rtl] ${className}`}>
      <bdi dir="ltr">
        <UrlText>{children}</UrlText>
      </bdi>
    </span>
  );
}

/** The middle gives way first, then the start of the origin. The telling part keeps up to 70% of the cell. */
function LinkText({ parts: [origin, middle, telling] }: Pick<LinkLine, "parts">) {
  if (origin + middle + telling === "") return <span className="text-muted italic">empty</span>;
  return (
    <span className="url flex whitespace-pre">
      <FromEnd className="min-w-0">{origin}</FromEnd>
      <span className={`shrink-[10000] truncate text-muted ${middle.length > 2 ? "min-w-[2ch]" : "shrink-0!"}`}>
        <UrlText>{middle}</UrlText>
      </span>
      <span className={`shrink-0 truncate ${origin ? "max-w-[max(70%,100%-26ch)]" : "max-w-[calc(100%-2ch)]"}`}>
        <UrlText>{telling}</UrlText>
      </span>
    </span>
  );
}

/** What came back, and in words what that is worth where the number would mislead. */
function Status({ line: { status, outcome, reason, code } }: { line: LinkLine }) {
  const meaning = code === "page-in-place" ? " HTML" : code === "undecodable-image" ? " unreadable" : "";
  const text =
    outcome === "unchecked" ? (status ? `${status} unsure` : "not checked") : status + meaning || (outcome ?? "");
  const hasFailed = outcome === null ? /[45]\d\d$/.test(text) : outcome === "broken" && restsOnAnswer(code ?? "");
  const look = hasFailed ? "text-danger" : outcome === "works" ? "" : "text-muted";
  return (
    <span
      className={`tabular-nums ${look}`}
      title={reason || (outcome === "works" ? `This link works. ${status}` : status)}
    >
      {text}
    </span>
  );
}

/** `url` is given for the row of a link, and is all of it. */
export function Cells({ columns, content, url }: { columns: readonly Column[]; content: Content; url?: string }) {
  return columns.map(({ key, className, style }) => (
    <td
      key={key}
      aria-label={(key === "url" && url) || undefined}
      data-column={url === undefined ? undefined : key}
      style={style}
      className={`${CELL} ${className} ${key === "severity" ? "text-clip" : ""}`}
    >
      {content[key]}
    </td>
  ));
}

export function LinkCells({ line, columns }: { line: LinkLine; columns: readonly Column[] }) {
  const content: Record<Column["key"], ReactNode> = {
    severity: <ImpactIcon {...line} />,
    url: <LinkText parts={line.parts} />,
    status: <Status line={line} />,
    cause: <span className={line.impact === "untidy" || line.impact === "note" ? "text-muted" : ""}>{line.cause}</span>,
    host: (
      <span className="url flex whitespace-pre" title={line.subdomain + line.site}>
        <FromEnd className="min-w-0 shrink-[10000] text-muted">{line.subdomain}</FromEnd>
        <FromEnd className="max-w-full shrink-0">{line.site}</FromEnd>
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
    page: (
      <span className="url flex gap-1 whitespace-pre" title={line.page}>
        <FromEnd className="min-w-0">{line.page}</FromEnd>
        {line.morePages > 0 && <span className="shrink-0 font-sans text-muted"> +{line.morePages}</span>}
      </span>
    ),
    written: line.written?.places[0] && <PlaceLink place={line.written.places[0]} inGrid />,
    count: line.count > 1 && <span className="text-muted tabular-nums">×{line.count.toLocaleString("en-US")}</span>,
  };
  return <Cells columns={columns} content={content} url={showHidden(line.parts.join(""))} />;
}
