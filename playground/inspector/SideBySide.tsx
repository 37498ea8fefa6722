import { standingOf } from "@core/explain";
import type { Component, Difference, Report } from "@core/report";
import { COMPONENTS, type ComponentName } from "@core/text";
import { COMPONENT_COLOURS } from "./parts/colours.ts";
import { Value } from "./parts/Text.tsx";
import { usePointable } from "./pointing.ts";

const PAIR = "grid gap-x-3 @2xl:grid-cols-2";

/** Raw beside normalized where there is room; one above the other, and only if they differ, where there is not. */
function Pair({ component: { raw, normalized }, isHost }: { component: Component; isHost: boolean }) {
  const same = raw === normalized;
  return (
    <td className="border-l border-line">
      <div className={PAIR}>
        <div className={same ? "hidden @2xl:block" : ""}>
          {raw === null && normalized !== null ? (
            <span className="text-sm text-muted italic">not written</span>
          ) : (
            <Value className="text-muted" isHost={isHost}>
              {raw}
            </Value>
          )}
        </div>
        <div>
          {!same && <span className="text-muted @2xl:hidden">→ </span>}
          {normalized === null && !same ? (
            <span className="text-sm text-muted italic">none</span>
          ) : (
            <Value isHost={isHost}>{normalized}</Value>
          )}
        </div>
      </div>
    </td>
  );
}

function Reason({ difference: { harmless, reason }, repeated }: { difference: Difference; repeated: boolean }) {
  return (
    <tr className="border-t-0!">
      <td />
      <td
        colSpan={2}
        className={`border-l border-line pt-0! text-sm wrap-anywhere ${harmless ? "text-muted" : "text-warning"}`}
      >
        <b>
          <span className="font-mono">{harmless ? "≈" : "≠"}</span> {harmless ? "Notation." : "Differs."}
        </b>{" "}
        {repeated ? "For the same reason." : reason}
      </td>
    </tr>
  );
}

function Row({ report, name }: { report: Report; name: ComponentName }) {
  const left = report.rfc3986.components[name];
  const right = report.whatwg.components[name];
  const index = report.differences.findIndex(({ component }) => component === name);
  const difference = report.differences[index];
  return (
    <tbody {...usePointable(left.span, right.span)} data-component={name} className="hover:bg-bar">
      <tr>
        <th scope="row" className={COMPONENT_COLOURS[name]}>
          {name}
        </th>
        <Pair component={left} isHost={name === "host"} />
        <Pair component={right} isHost={name === "host"} />
      </tr>
      {difference && (
        <Reason difference={difference} repeated={report.differences[index - 1]?.reason === difference.reason} />
      )}
    </tbody>
  );
}

function Heading({ name, standing, columns }: { name: string; standing: string; columns: [string, string] }) {
  return (
    <th scope="col" className="border-l border-line">
      <div className="text-base text-ink">
        <b>{name}</b>: {standing}
      </div>
      <div className={`${PAIR} @max-2xl:flex @max-2xl:flex-wrap @max-2xl:gap-x-1`}>
        <span>{columns[0]}</span>
        <span>
          <span className="@2xl:hidden">→ </span>
          {columns[1]}
        </span>
      </div>
    </th>
  );
}

/** Both parses, component by component, with the reason under each difference. */
export function SideBySide({ report }: { report: Report }) {
  const standing = standingOf(report);
  return (
    <table aria-label="Both parses" className="sheet table-fixed border border-line">
      <thead className="bg-bar">
        <tr>
          <th scope="col" className="w-23">
            <span className="sr-only">Component</span>
          </th>
          <Heading name="RFC 3986" standing={standing.rfc3986} columns={["raw", "normalized"]} />
          <Heading name="WHATWG" standing={standing.whatwg} columns={["as written", "result"]} />
        </tr>
      </thead>
      {COMPONENTS.map((name) => (
        <Row key={name} report={report} name={name} />
      ))}
      <tbody>
        <tr className="bg-bar">
          <th scope="row" className="text-muted">
            whole
          </th>
          <td className="border-l border-line">
            {report.rfc3986.iri && <span className="text-sm text-muted">As a URI: </span>}
            <Value>{report.rfc3986.href ?? report.rfc3986.iri?.uri ?? null}</Value>
          </td>
          <td className="border-l border-line">
            <Value>{report.whatwg.href}</Value>
          </td>
        </tr>
      </tbody>
    </table>
  );
}
