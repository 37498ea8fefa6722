import { ClipboardPaste } from "lucide-react";
import { openAsUrl, useIntake } from "./intake.ts";
import { usePlace } from "./store.ts";

/** Says what was done with a paste or a file, for as long as its result is shown. */
export function IntakeNote() {
  const { said, original, page, url, isBusy } = useIntake();
  const isCurrent = usePlace(({ place }) => place.page === page && place.url === url);
  if (!isBusy && !(said && isCurrent)) return null;
  return (
    <output
      aria-label="What was pasted"
      aria-busy={isBusy}
      className="flex flex-wrap items-center gap-x-2 rounded bg-info-wash px-2.5 py-1"
    >
      <ClipboardPaste aria-hidden className="size-[1.1em] shrink-0 text-info" />
      <span className="min-w-0 wrap-anywhere">{isBusy ? "Reading…" : said}</span>
      {!isBusy && original !== "" && (page !== "inspect" || url !== original) && (
        <button type="button" className="link min-h-[24px]" onClick={() => openAsUrl(original)}>
          Read it as one URL instead
        </button>
      )}
    </output>
  );
}
