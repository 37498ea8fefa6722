import { describeLimit } from "../../../limits.ts";
import { listOf } from "../../../text/visible.ts";
import { type Clauses, type Move, named, quote } from "./move.ts";

function credentials({ machine, before, changes }: Move): string {
  const filled = changes.filter(({ name }) => name !== "buffer").map(({ name }) => `the ${name}`);
  if (filled.length === 0) return '"@" ends the user name and password, which are empty';
  const again = (machine.marks.userinfo?.start ?? 0) < machine.pointer - before.buffer.length;
  return again
    ? `another "@" shows that the host has not begun, so the earlier "@" (written as %40) and the buffer go into ${listOf(filled)}`
    : `the text before "@" is not the host, so it is stored as ${listOf(filled)}`;
}

function hostFailure({ machine, before }: Move): string {
  return machine.limit === "idnaHostLength"
    ? `the host exceeds the ${describeLimit(machine.limit)}, so parsing fails`
    : `the host parser rejects ${quote(before.buffer)}, so parsing fails`;
}

export const AUTHORITY = {
  authority(move) {
    const { machine, before, character } = move;
    if (machine.outcome === "failure")
      return `${named(move)} comes right after "@", so the host is missing and parsing fails`;
    if (character === "@") return credentials(move);
    if (machine.state === "authority")
      return `${named(move)} is added to the buffer, which may turn out to be a user name, a password or the host`;
    return before.buffer === ""
      ? `${named(move)} closes the authority (the part that names the host), which is empty`
      : `${named(move)} closes the authority (the part that names the host), so the pointer goes back to read ${quote(before.buffer)} as the host and any port`;
  },
  host(move) {
    const { machine, before, character } = move;
    if (machine.outcome === "failure") {
      return before.buffer === "" ? `${named(move)} comes where a host is needed, so parsing fails` : hostFailure(move);
    }
    if (machine.state !== "host") {
      const result = machine.url.host ? quote(machine.url.host) : "empty";
      return `${named(move)} closes the host, which is ${result}${machine.state === "port" ? ", and a port may follow" : ""}`;
    }
    if (character === "[") return '"[" is added to the buffer, and a ":" cannot start a port until after "]"';
    if (character === ":") return '":" is inside brackets, so it is added to the buffer and does not start a port';
    return `${named(move)} is added to the buffer as part of the host`;
  },
  port(move) {
    const { machine, before, errors } = move;
    if (errors[0]?.type === "port-invalid")
      return `${named(move)} is not an ASCII digit, so the port is invalid and parsing fails`;
    if (machine.outcome === "failure") return `the port ${quote(before.buffer)} is larger than 65535, so parsing fails`;
    if (machine.state === "port") return `the digit ${named(move)} is added to the buffer`;
    if (before.buffer === "") return 'no digit follows the ":", so the port stays null';
    return machine.url.port === null
      ? `${Number(before.buffer)} is the default port of ${machine.url.scheme}, so the parser leaves the port out`
      : `${named(move)} closes the port, which is ${machine.url.port}`;
  },
  "file host"(move) {
    const { machine, before } = move;
    if (machine.outcome === "failure") return hostFailure(move);
    if (machine.state === "file host")
      return `${named(move)} is added to the buffer, which may hold a host or a drive letter`;
    if (machine.state === "path")
      return `${quote(before.buffer)} is a Windows drive letter and not a host, so it stays in the buffer for the path`;
    if (machine.url.host) return `${named(move)} closes the host, which is ${quote(machine.url.host)}`;
    return before.buffer === ""
      ? `${named(move)} comes right after the two slashes, so the host is empty`
      : 'the host is "localhost", which a file URL writes as the empty host';
  },
} satisfies Clauses;
