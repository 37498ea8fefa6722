import { BACKSLASH, EOF, SLASH } from "../code-points.ts";
import type { Machine } from "../machine.ts";
import type { State } from "../parser.ts";
import { copyPath, type UrlRecord } from "../record.ts";
import { shortenPath } from "./path.ts";
import { reportMissingSlashes } from "./scheme.ts";

function requireBase({ base }: Machine): UrlRecord {
  if (base === null) throw new Error("The relative states are only entered with a base");
  return base;
}

function inheritAuthority(url: UrlRecord, base: UrlRecord): void {
  url.username = base.username;
  url.password = base.password;
  url.host = base.host;
  url.port = base.port;
}

function expectTwoSlashes(m: Machine, otherwise: State): void {
  if (m.c === SLASH && m.remainingStartsWith("/")) {
    m.state = "special authority ignore slashes";
    m.next++;
  } else {
    reportMissingSlashes(m, m.pointer);
    m.reconsume(otherwise);
  }
}

export function specialRelativeOrAuthorityState(m: Machine): void {
  expectTwoSlashes(m, "relative");
}

export function specialAuthoritySlashesState(m: Machine): void {
  expectTwoSlashes(m, "special authority ignore slashes");
}

export function specialAuthorityIgnoreSlashesState(m: Machine): void {
  if (m.c === SLASH || m.c === BACKSLASH) m.error("special-scheme-missing-following-solidus");
  else m.reconsume("authority");
}

export function relativeState(m: Machine): void {
  const base = requireBase(m);
  m.setScheme(base.scheme);
  if (m.atSlash) {
    m.checkBackslash();
    m.state = "relative slash";
    return;
  }
  inheritAuthority(m.url, base);
  m.url.path = copyPath(base);
  m.url.query = base.query;
  if (m.c === EOF || m.beginQueryOrFragment()) return;
  m.url.query = null;
  shortenPath(m.url);
  m.reconsume("path");
}

export function relativeSlashState(m: Machine): void {
  if (m.atSlash) {
    m.checkBackslash();
    m.state = m.special ? "special authority ignore slashes" : "authority";
  } else {
    inheritAuthority(m.url, requireBase(m));
    m.reconsume("path");
  }
}
