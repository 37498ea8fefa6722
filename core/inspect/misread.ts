// Whether a delimiter in a link's user name or password misleads the parsers.
import { isSpecialScheme } from "../whatwg/record.ts";
import type { Reading } from "./read.ts";
import { type IntendedUserinfo, intendedUserinfo } from "./userinfo.ts";

/** A name with a dot, or an address that a network can have. A small number parses as 0.0.0.42. */
const REACHABLE = /\.[a-z][a-z\d-]+\.?$|^[1-9]\d*\.\d+\.\d+\.\d+$/;

const SECOND_SCHEME = /^\s*\w+:\/\/https?:?\/\//i;

const endOf = ({ user, password }: IntendedUserinfo) => (password ?? user).end;

/** The intended userinfo, unless browsers reach a real host within it. That host must be judged, however it is spelt. */
export function misreadUserinfo({ input, whatwg, limit }: Reading): IntendedUserinfo | null {
  const intended = limit === "urlLength" || SECOND_SCHEME.test(input) ? null : intendedUserinfo(input);
  if (intended === null) return null;
  const { scheme, host } = whatwg.components;
  const isInside = host.span !== null && host.span.start < endOf(intended);
  return isInside && isSpecialScheme(scheme.normalized) && REACHABLE.test(host.normalized ?? "") ? null : intended;
}

/** True if what the parser took for the host is a piece of the user name or the password. */
export function hostIsMisread(reading: Reading): boolean {
  const intended = reading.bare ? null : misreadUserinfo(reading);
  return intended !== null && (reading.whatwg.components.host.span?.start ?? 0) < endOf(intended);
}
