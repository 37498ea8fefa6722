import { percentEncode } from "../../text/percent.ts";
import {
  ENCODE_SETS,
  EOF,
  HASH,
  isDriveLetter,
  isNormalizedDriveLetter,
  QUESTION_MARK,
  SPACE,
} from "../code-points.ts";
import { encodeQuery } from "../encoding.ts";
import type { Machine } from "../machine.ts";
import type { UrlRecord } from "../record.ts";

const SEGMENT_RUN = /[\w!$&'()*+,\-.:;=@~]*/y;
const OPAQUE_RUN = /[\w!$&'()*+,\-.:;=@~/]*/y;
const TEXT_RUN = /[\w!$&'()*+,\-.:;=@~/?]*/y;
export const SINGLE_DOT = /^(?:\.|%2e)$/i;
export const DOUBLE_DOT = /^(?:\.|%2e){2}$/i;

/** https://url.spec.whatwg.org/#shorten-a-urls-path */
export function shortenPath({ scheme, path }: UrlRecord): void {
  if (typeof path === "string") return;
  if (scheme !== "file" || path.length !== 1 || !isNormalizedDriveLetter(path[0])) path.pop();
}

function appendSegment({ scheme, path }: UrlRecord, segment: string): void {
  if (typeof path === "string") return;
  path.push(scheme === "file" && path.length === 0 && isDriveLetter(segment) ? `${segment[0]}:` : segment);
}

export function pathStartState(m: Machine): void {
  if (m.atSlash) {
    m.checkBackslash();
    m.state = "path";
  } else if (m.special) {
    m.reconsume("path");
  } else if (m.c === EOF) {
    if (m.stateOverride !== null && m.url.host === null) appendSegment(m.url, "");
  } else if (m.stateOverride !== null || !m.beginQueryOrFragment()) {
    m.reconsume("path");
  }
}

export function pathState(m: Machine): void {
  const { atSlash, buffer, url } = m;
  const endsPath = m.c === EOF || (m.stateOverride === null && (m.c === QUESTION_MARK || m.c === HASH));
  if (!atSlash && !endsPath) {
    m.checkUrlUnit();
    m.buffer += percentEncode(m.take(SEGMENT_RUN), ENCODE_SETS.path);
    return;
  }
  m.checkBackslash();
  const doubleDot = DOUBLE_DOT.test(buffer);
  if (doubleDot) shortenPath(url);
  if (!doubleDot && !SINGLE_DOT.test(buffer)) appendSegment(url, buffer);
  else if (endsPath) appendSegment(url, "");
  m.buffer = "";
  m.beginQueryOrFragment();
}

export function opaquePathState(m: Machine): void {
  if (m.c === EOF || m.beginQueryOrFragment()) return;
  m.checkUrlUnit();
  // Encoded, this space is not lost to trimming if the query or fragment is removed later.
  const trailingSpace = m.c === SPACE && (m.remainingStartsWith("?") || m.remainingStartsWith("#"));
  m.url.path += trailingSpace ? "%20" : percentEncode(m.take(OPAQUE_RUN), ENCODE_SETS.c0Control);
}

export function queryState(m: Machine): void {
  if (m.c !== EOF && (m.c !== HASH || m.stateOverride !== null)) {
    m.checkUrlUnit();
    m.buffer += m.take(TEXT_RUN);
    return;
  }
  m.url.query = encodeQuery(m.buffer, m.url.scheme, m.special, m.encoding);
  m.mark("query", m.pointer - m.buffer.length, m.pointer);
  m.buffer = "";
  m.beginQueryOrFragment();
}

export function fragmentState(m: Machine): void {
  if (m.c === EOF) return;
  m.checkUrlUnit();
  m.url.fragment += percentEncode(m.take(TEXT_RUN), ENCODE_SETS.fragment);
}
