import { withoutRootDot } from "../../../host/names/site.ts";
import type { Reading } from "../../read.ts";

/** https://w3c.github.io/webappsec-secure-contexts/#is-origin-trustworthy. 0.0.0.0 and mapped addresses are not. */
const TRUSTED_HOST = /^(?:127(?:\.\d+){3}|\[::1\])$|(?:^|\.)localhost$/;

/** True for a link that travels in the clear to a host that browsers do not take for this machine. */
export function isUnencrypted({ whatwg }: Reading): boolean {
  const { scheme, host } = whatwg.components;
  return /^(?:http|ws|ftp)$/.test(scheme.normalized ?? "") && !TRUSTED_HOST.test(withoutRootDot(host.normalized ?? ""));
}

/** `upgrade-insecure-requests` rewrites http and ws, and leaves ftp. */
export function isUpgraded({ whatwg }: Reading, upgraded: boolean | undefined): boolean {
  return upgraded === true && whatwg.components.scheme.normalized !== "ftp";
}
