import { lineUp } from "@core/explain";
import type { HostAnalysis } from "@core/hosts";
import { UrlText } from "../../parts/Text.tsx";

const LINE = "url min-h-[1.6em] text-[1.3em] leading-[1.6]";

/** The host above the name it imitates, with the characters that differ boxed. */
export function LineUp({ host }: { host: HostAnalysis }) {
  return (
    <figure aria-label="The host over the name it imitates" dir="ltr" className="flex flex-wrap items-start gap-y-2">
      <span className="mr-3 flex flex-col text-sm text-muted">
        <span className="leading-[2.26]">This host</span>
        <span className="leading-[2.26]">Imitates</span>
      </span>
      {lineUp(host).map(({ start, end, resembles, offending }) => (
        <span
          key={start}
          data-offending={offending}
          className={`flex max-w-full flex-col items-center ${offending ? "mx-px rounded-sm bg-danger-wash px-0.5 outline outline-danger" : ""}`}
        >
          <span className={`${LINE} ${offending ? "font-bold text-danger" : ""}`}>
            <UrlText>{host.unicode.slice(start, end)}</UrlText>
          </span>
          <span className={`${LINE} text-muted`}>
            <UrlText>{resembles ?? ""}</UrlText>
          </span>
        </span>
      ))}
    </figure>
  );
}
