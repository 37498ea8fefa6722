// Where a link was written. The panel finds that out; here it is only kept and named.
import { maskUrl } from "../inspect/secrets/mask.ts";

/** As much as is known of a place in the source. Line and column count from 1. */
export interface Place {
  /** A path or a URL; "" if only the component is known. */
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly component?: string | undefined;
}

export interface Written {
  /** The place itself, then those of its callers. */
  readonly places: readonly Place[];
  /** The further places are no callers, but have the same link. */
  readonly isList?: boolean;
  /** A sentence on what kind of place that is, or on why no more is known. */
  readonly note: string;
}

const withLine = (name: string, line: number | undefined) => (line === undefined ? name : `${name}:${line}`);

/** Such as `Nav.tsx:14`, `Nav.vue` or `<Nav>`. */
export function describePlace(place: Place | undefined): string {
  if (!place?.file) return place?.component ? `<${place.component}>` : "";
  const name = place.file
    .replace(/[?#].*/s, "")
    .replace(/^\w+:\/\/[^/]*/, "")
    .split(/[/\\]/)
    .at(-1);
  return withLine(name || "(index)", place.line);
}

/** With the whole path, as an editor or a bug report wants it. */
export function describeFully(place: Place | undefined): string {
  return place?.file ? withLine(maskUrl(place.file), place.line) : describePlace(place);
}
