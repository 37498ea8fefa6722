import type { Report } from "../../inspect/report.ts";
import { splitUserInfo } from "../../rfc3986/parts.ts";
import type { SetterName } from "../../whatwg/setters.ts";
import type { Resolved } from "../resolved.ts";
import { editUri } from "./edit-uri.ts";
import { editUrl } from "./edit-url.ts";
import { type EditOutcome, outcome } from "./outcome.ts";

/** The value that an edit starts from: as browsers read it or, where they fail, as RFC 3986's split does. */
export function currentValue({ rfc3986, whatwg }: Pick<Report, "rfc3986" | "whatwg">, name: SetterName): string | null {
  const { components } = whatwg.valid ? whatwg : rfc3986;
  if (name === "username" || name === "password") return splitUserInfo(components.userinfo.normalized)[name];
  return components[name].normalized;
}

/** What each standard makes of a new value for one component. Null removes the component. */
export function edit(
  { uri, url }: Resolved,
  name: SetterName,
  value: string | null,
): Record<"rfc3986" | "whatwg", EditOutcome> {
  return {
    rfc3986: "refusal" in uri ? outcome("unavailable", { reason: uri.refusal }) : editUri(uri, name, value),
    whatwg: "refusal" in url ? outcome("unavailable", { reason: url.refusal }) : editUrl(url, name, value ?? ""),
  };
}
