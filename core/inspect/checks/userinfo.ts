import { siteOf } from "../../host/site.ts";
import { percentDecode } from "../../text/percent.ts";
import { excerpt } from "../../text/visible.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { passwordSpan } from "../passwords.ts";
import { hostNamed, likelyHostNamed } from "../site-names.ts";
import type { Check, Subject } from "./check.ts";

/** The site that a user name passes for. first.last and an e-mail address are ordinary user names. */
function siteInUserName({ reading, guard }: Subject, userinfo: string): string | null {
  const [username = ""] = userinfo.split(":", 1);
  const decoded = percentDecode(username.slice(0, 1024))
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "");
  const [, name = "", rest = ""] =
    /^[^\p{L}\p{N}]*(?:https?:?\/*(?=www))?([\p{L}\p{M}\p{N}._-]*)(.*)/su.exec(decoded) ?? [];
  if (rest.startsWith("%40") || (rest.startsWith("@") && !reading.whatwg.components.userinfo.raw?.includes("@")))
    return null;
  const labels = name.replace(/\.$/, "").split(/(?=[._-])/);
  // bank.com-login and bank.com.verify still start with a site.
  for (let count = labels.length; count >= 2 && labels.length <= 32; count--) {
    const prefix = labels.slice(0, count).join("");
    const host = hostNamed(prefix);
    if (host !== null && (likelyHostNamed(prefix) !== null || /^[\d.]+$/.test(host) || guard.knows(host))) return host;
  }
  return null;
}

export const checkUserinfo: Check = (subject, findings) => {
  const { reading, host } = subject;
  if (!reading.input.includes("@")) return;
  const { userinfo, scheme } = reading.whatwg.components;
  const password = passwordSpan(reading);

  const dressed =
    userinfo.raw !== null && isSpecialScheme(scheme.normalized) ? siteInUserName(subject, userinfo.raw) : null;
  if (dressed !== null && userinfo.span !== null && host !== null && siteOf(dressed) !== siteOf(host.ascii)) {
    const message = `This link goes to ${excerpt(host.ascii)}. The ${excerpt(dressed)} before the "@" is only a user name.`;
    findings.add("userinfo-as-host", message, userinfo.span, ["invalid-credentials"]);
    // bank.example:443@… has a port for a password.
    if (password === null || /^\d+$/.test(reading.input.slice(password.start, password.end))) return;
  }
  if (password !== null) {
    const message = "The link holds a password, which will end up in logs and histories.";
    findings.add("password-in-url", message, password, ["invalid-credentials"]);
  }
};
