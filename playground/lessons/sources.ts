import { rfc3986Link, urlStandardLink } from "@core/standards";
import type { Source } from "./lesson.ts";

export function inRfc3986(section: string): Source {
  return { label: `RFC 3986, section ${section}`, href: rfc3986Link(section) };
}

export function inUrlStandard(title: string, anchor: string): Source {
  return { label: `URL Standard, ${title}`, href: urlStandardLink(anchor) };
}
