// What the headers of a response say about URLs.
import { SYNTAXES } from "../attribute-values.ts";
import { roleOfRelations } from "../attributes.ts";
import type { Link } from "../link.ts";

/** RFC 8288, section 3. A quoted parameter may hold a comma, an angle bracket or an escaped quote. */
const LINK_VALUE = /<([^<>]*)>((?:[^,<"]|"(?:[^"\\]|\\.)*")*)/g;

/** The links of a `Link`, `Refresh` or `Location` header. */
export function linksInHeader(name: string, value: string): Link[] {
  const header = { element: "header", unseen: true, source: "network", text: "" } as const;
  switch (name.toLowerCase()) {
    case "link":
      return Array.from(value.matchAll(LINK_VALUE), ([, url = "", parameters = ""]) => {
        const text = /;\s*rel\s*=\s*"?([^";]{0,200})/i.exec(parameters)?.[1] ?? "";
        return { ...header, url, attribute: "Link", role: roleOfRelations(text), text };
      });
    case "refresh":
      return SYNTAXES.refresh(value).map(({ url }) => ({ ...header, url, attribute: "Refresh", role: "navigation" }));
    case "location":
      return [{ ...header, url: value, attribute: "Location", role: "reference" }];
    default:
      return [];
  }
}

/** Takes the value of a Content-Security-Policy, from a header or a `<meta>`. */
export function upgradesRequests(policy: string): boolean {
  return policy.split(/[;,\n]/).some((directive) => /^upgrade-insecure-requests(?:\s|$)/i.test(directive.trim()));
}
