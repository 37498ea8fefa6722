import { LIMITS } from "../limits.ts";
import type { ComponentSpans, Span } from "../span.ts";
import { EOF } from "./code-points.ts";
import { Machine, type ParserOptions } from "./machine.ts";
import { authorityState, hostState, portState } from "./states/authority.ts";
import { fileHostState, fileSlashState, fileState } from "./states/file.ts";
import { fragmentState, opaquePathState, pathStartState, pathState, queryState } from "./states/path.ts";
import {
  relativeSlashState,
  relativeState,
  specialAuthorityIgnoreSlashesState,
  specialAuthoritySlashesState,
  specialRelativeOrAuthorityState,
} from "./states/relative.ts";
import { noSchemeState, pathOrAuthorityState, schemeStartState, schemeState } from "./states/scheme.ts";

/** The states of the basic URL parser, by the standard's names. */
const STATES = {
  "scheme start": schemeStartState,
  scheme: schemeState,
  "no scheme": noSchemeState,
  "special relative or authority": specialRelativeOrAuthorityState,
  "path or authority": pathOrAuthorityState,
  relative: relativeState,
  "relative slash": relativeSlashState,
  "special authority slashes": specialAuthoritySlashesState,
  "special authority ignore slashes": specialAuthorityIgnoreSlashesState,
  authority: authorityState,
  host: hostState,
  hostname: hostState,
  port: portState,
  file: fileState,
  "file slash": fileSlashState,
  "file host": fileHostState,
  "path start": pathStartState,
  path: pathState,
  "opaque path": opaquePathState,
  query: queryState,
  fragment: fragmentState,
};

export type State = keyof typeof STATES;

/** https://url.spec.whatwg.org/#concept-basic-url-parser. The finished machine holds the result. */
export function runParser(text: string, options: ParserOptions = {}): Machine {
  const tooLong = text.length > LIMITS.urlLength;
  const machine = new Machine(tooLong ? "" : text, options);
  if (tooLong) machine.exceed("urlLength", "URL");
  const { input } = machine;
  while (machine.outcome === "running") {
    const { state } = machine;
    machine.pointer = machine.next;
    machine.c = machine.pointer < input.length ? (input.codePointAt(machine.pointer) ?? EOF) : EOF;
    machine.next += machine.c > 0xffff ? 2 : 1;
    STATES[state](machine);
    if (machine.outcome === "running" && machine.next > input.length) machine.outcome = "done";
    machine.tracer?.step(machine, state);
  }
  return machine;
}

/** Where the parser found each component in the input as given. After a failure: as far as it got. */
export function writtenSpans({ marks, source, input, outcome }: Machine): ComponentSpans {
  const start = (marks.port ?? marks.host)?.end ?? (marks.scheme === null ? 0 : marks.scheme.end + 1);
  const after = marks.query ?? marks.fragment;
  const path = outcome === "failure" ? null : { start, end: after === null ? input.length : after.start - 1 };
  const inInput = (mark: Span | null) => mark && source.span(mark.start, mark.end);
  return {
    scheme: inInput(marks.scheme),
    userinfo: inInput(marks.userinfo),
    host: inInput(marks.host),
    port: inInput(marks.port),
    path: inInput(path),
    query: inInput(marks.query),
    fragment: inInput(marks.fragment),
  };
}
