import type { Report } from "@core/report";
import { maskUrl } from "@core/report";
import { Value } from "./parts/Text.tsx";
import { useMask } from "./state.ts";

export function nativeHref(input: string, base: string | null): string | null {
  try {
    return new URL(input, base !== null && URL.canParse(base) ? base : undefined).href;
  } catch {
    return null;
  }
}

/** What this browser's own `URL` returns, shown only where that departs from the standard. */
export function BrowserNote({ report, encoding }: { report: Report; encoding: string | undefined }) {
  const mask = useMask(maskUrl);
  const href = nativeHref(report.input, report.base);
  // `URL` always writes UTF-8, so under another encoding the queries cannot be compared.
  const comparable = (text: string | null) => (encoding && !/^utf-8$/i.test(encoding) ? text?.split("?", 1)[0] : text);
  if (comparable(href) === comparable(report.whatwg.href)) return null;
  return (
    <p role="note" className="text-sm text-muted">
      This browser does not follow the standard: its own <code>URL</code>{" "}
      {href === null ? (
        "rejects the input."
      ) : (
        <>
          returns <Value className="text-ink">{mask(href)}</Value>
        </>
      )}
    </p>
  );
}
