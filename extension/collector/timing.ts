import { requestedUrl } from "@core/links";
import type { FromCollector } from "../messages.ts";

/** Reports the requests that Resource Timing knows of, also those from before DevTools opened. */
export function watchTiming(send: (message: FromCollector) => void, signal: AbortSignal): void {
  const report = (entries: PerformanceEntryList) => {
    const exchanges = (entries as PerformanceResourceTiming[]).flatMap(({ name, initiatorType, responseStatus }) => {
      const url = requestedUrl(name);
      const kind = initiatorType === "other" ? "" : initiatorType.replace("xmlhttprequest", "xhr");
      return url === null ? [] : { url, kind, status: responseStatus ?? 0, timingOnly: true as const };
    });
    while (exchanges.length > 0) send({ type: "requests", exchanges: exchanges.splice(0, 500) });
  };
  report([...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]);
  const observer = new PerformanceObserver((list) => report(list.getEntries()));
  observer.observe({ type: "resource" });
  signal.addEventListener("abort", () => observer.disconnect());
}
