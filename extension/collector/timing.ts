import { mediaTypeOf, requestedUrl } from "@core/links";
import type { FromCollector } from "../messages.ts";
import { IS_FIREFOX } from "../names.ts";

type Entry = PerformanceResourceTiming & { readonly contentType?: string };

/** Reports the requests that Resource Timing knows of, also those from before DevTools opened. */
export function watchTiming(send: (message: FromCollector) => void, signal: AbortSignal): void {
  const report = (entries: PerformanceEntryList) => {
    const exchanges = (entries as Entry[]).flatMap(
      ({ name, initiatorType, responseStatus, contentType, startTime }) => {
        const url = requestedUrl(name);
        if (url === null || (initiatorType === "fetch" && globalThis.hrefscopeRequested?.has(url))) return [];
        const kind = initiatorType === "other" ? "" : initiatorType.replace("xmlhttprequest", "xhr");
        const started = performance.timeOrigin + startTime;
        return {
          url,
          kind,
          status: responseStatus ?? 0,
          // For an embedded PDF, Firefox gives the type of its own viewer.
          type: IS_FIREFOX && /^(?:embed|object)$/.test(kind) ? undefined : mediaTypeOf(contentType),
          started,
          timingOnly: true as const,
        };
      },
    );
    while (exchanges.length > 0) send({ type: "requests", exchanges: exchanges.splice(0, 500) });
  };
  report([...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]);
  const observer = new PerformanceObserver((list) => report(list.getEntries()));
  observer.observe({ type: "resource" });
  signal.addEventListener("abort", () => observer.disconnect());
}
