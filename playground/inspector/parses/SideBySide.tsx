import { standingOf } from "@core/explain";
import type { Difference, Report } from "@core/report";
import { COMPONENTS, type ComponentName } from "@core/text";
import type { ReactNode } from "react";
import { Term } from "../glossary/Term.tsx";
import { COMPONENT_COLOURS } from "../parts/colours.ts";
import { Value, Word } from "../parts/Text.tsx";
import { usePointable } from "../pointing.ts";
import { Arrow, CELL, Pair, Result, Shared } from "./cells.tsx";

function Reason({ difference, first }: { difference: Difference; first: Difference | undefined }) {
  const { component, harmless, reason } = difference;
  return (
    <tr className="border-t-0!">
      <td />
      <td
        colSpan={2}
        className={`${CELL} pt-0! text-sm leading-tight wrap-anywhere ${harmless ? "text-muted" : "text-warning"}`}
      >
        <b>
          <span className="font-mono">{harmless ? "≈" : "≠"}</span>{" "}
          {harmless ? "Same meaning." : `The ${component} differs${first ? " for the same reason" : ""}.`}
        </b>{" "}
        {first ? harmless && `The reason is the same as for the ${first.component}.` : reason}
      </td>
    </tr>
  );
}

function Row({ report, name, limit }: { report: Report; name: ComponentName; limit: number | undefined }) {
  const left = report.rfc3986.components[name];
  const right = report.whatwg.components[name];
  const difference = report.differences.find(({ component }) => component === name);
  const first = report.differences.find(({ reason }) => reason === difference?.reason);
  const common = { isHost: name === "host", limit };
  // Across both columns there is more room.
  const shared = { ...common, limit: limit && Math.round(1.6 * limit) };
  const sameRaw = left.raw === right.raw;
  const same = sameRaw && left.normalized === right.normalized;
  const cells = (Cell: typeof Pair, before: ReactNode) =>
    [left, right].map((value, index) => (
      <td key={index} className={`${CELL} ${before ? "pt-0!" : ""}`}>
        {before}
        <Cell value={value} {...common} />
      </td>
    ));
  return (
    <tbody {...usePointable(left.span, right.span)} data-component={name} className="hover:bg-bar">
      <tr>
        <th scope="row" className={COMPONENT_COLOURS[name]}>
          {name}
        </th>
        {same ? (
          <Shared>
            <Pair value={left} {...(left.raw === left.normalized ? shared : common)} />
          </Shared>
        ) : sameRaw && left.raw !== null ? (
          <td colSpan={2} className={CELL}>
            <Value {...shared}>{left.raw}</Value>
          </td>
        ) : (
          cells(Pair, null)
        )}
      </tr>
      {sameRaw && !same && left.raw !== null && (
        <tr className="border-t-0!">
          <td />
          {cells(Result, <Arrow />)}
        </tr>
      )}
      {difference && <Reason difference={difference} first={first === difference ? undefined : first} />}
    </tbody>
  );
}

function Whole({ report: { input, rfc3986, whatwg }, limit }: { report: Report; limit: number | undefined }) {
  const left = rfc3986.href ?? rfc3986.iri?.uri ?? null;
  const converted = rfc3986.iri && <span className="text-sm text-muted">Converted to a URI: </span>;
  const cell = (href: string | null) =>
    href === null || href === input ? (
      <Word>{href ? "unchanged" : "no result"}</Word>
    ) : (
      <Value limit={limit && (left === whatwg.href ? Math.round(1.6 * limit) : limit / 2)}>{href}</Value>
    );
  const strict = (
    <>
      {converted}
      {cell(left)}
    </>
  );
  return (
    <tr className="bg-bar">
      <th scope="row" className="whitespace-nowrap text-muted">
        whole URL
      </th>
      {left === whatwg.href ? (
        <Shared>{strict}</Shared>
      ) : (
        <>
          <td className={CELL}>{strict}</td>
          <td className={CELL}>{cell(whatwg.href)}</td>
        </>
      )}
    </tr>
  );
}

/** Both parses, component by component. */
export function SideBySide({ report, limit }: { report: Report; limit: number | undefined }) {
  const standing = standingOf(report);
  const isAbsent = (name: ComponentName) =>
    [report.rfc3986, report.whatwg].every(
      ({ components }) => (components[name].raw ?? components[name].normalized) === null,
    ) && !report.differences.some(({ component }) => component === name);
  const absent = COMPONENTS.filter(isAbsent);
  return (
    <table aria-label="Both parses" className="sheet table-fixed border border-line [&_:is(td,th)]:py-0.5">
      <thead className="bg-bar">
        <tr>
          <th scope="col" className="w-[6.8em]">
            <span className="sr-only">Component</span>
          </th>
          {(["rfc3986", "whatwg"] as const).map((standard) => (
            <th key={standard} scope="col" className={CELL}>
              <b className="text-ink">
                {standard === "whatwg" ? <Term name="WHATWG URL Standard">WHATWG</Term> : <Term name="RFC 3986" />}
              </b>
              :{" "}
              <span className="text-xs tracking-tight">
                {standing[standard].split(/(soft errors?)/).map((words, index) =>
                  index === 1 ? (
                    <Term key={words} name="soft error">
                      {words}
                    </Term>
                  ) : (
                    words
                  ),
                )}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      {COMPONENTS.map((name) => absent.includes(name) || <Row key={name} report={report} name={name} limit={limit} />)}
      <tbody>
        {absent.length > 0 && limit === undefined && (
          <tr>
            <th scope="row" className="text-muted">
              absent
            </th>
            <Shared>
              <span className="text-sm text-muted">no {absent.join(", no ")}</span>
            </Shared>
          </tr>
        )}
        <Whole report={report} limit={limit} />
      </tbody>
    </table>
  );
}
