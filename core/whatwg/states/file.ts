import { EOF, isDriveLetter, isNormalizedDriveLetter, startsWithDriveLetter } from "../code-points.ts";
import type { Machine } from "../machine.ts";
import { copyPath } from "../record.ts";
import { shortenPath } from "./path.ts";

const FILE_HOST_RUN = /[^/\\?#]*/y;

export function fileState(m: Machine): void {
  const { url, base } = m;
  m.setScheme("file");
  url.host = "";
  if (m.atSlash) {
    m.checkBackslash();
    m.state = "file slash";
    return;
  }
  if (base?.scheme === "file") {
    url.host = base.host;
    url.path = copyPath(base);
    url.query = base.query;
    if (m.c === EOF || m.beginQueryOrFragment()) return;
    url.query = null;
    if (startsWithDriveLetter(m.input, m.pointer)) {
      m.error("file-invalid-Windows-drive-letter", m.pointer, m.pointer + 2);
      url.path = [];
    } else {
      shortenPath(url);
    }
  }
  m.reconsume("path");
}

export function fileSlashState(m: Machine): void {
  if (m.atSlash) {
    m.checkBackslash();
    m.state = "file host";
    return;
  }
  if (m.base?.scheme === "file") {
    m.url.host = m.base.host;
    const drive = m.base.path[0];
    if (isNormalizedDriveLetter(drive) && !startsWithDriveLetter(m.input, m.pointer)) m.url.path = [drive];
  }
  m.reconsume("path");
}

export function fileHostState(m: Machine): void {
  if (!m.atAuthorityEnd) {
    m.buffer += m.take(FILE_HOST_RUN);
    return;
  }
  if (m.stateOverride === null && isDriveLetter(m.buffer)) {
    // The buffer is kept: the path state makes it the first segment.
    m.error("file-invalid-Windows-drive-letter-host", m.pointer - 2, m.pointer);
    m.reconsume("path");
    return;
  }
  if (m.buffer === "") {
    m.url.host = "";
    m.mark("host", m.pointer, m.pointer);
  } else if (!m.commitHost()) {
    return;
  }
  if (m.url.host === "localhost") m.url.host = "";
  m.reconsume("path start");
  if (m.stateOverride !== null) m.outcome = "done";
}
