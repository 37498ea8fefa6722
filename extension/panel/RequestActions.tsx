import { baseFor } from "@core/links";
import { finalAnswer } from "@core/report";
import type { Selection } from "../../playground/table/model/protocol.ts";
import { check } from "./check.ts";

/** Firefox and older versions of Chrome lack this. */
const { network } = chrome.devtools.panels as { network?: { show?(options: { filter: string }): void } };

export function RequestActions({ selection: { link, context, isCheckable } }: { selection: Selection }) {
  const base = baseFor(link, context) || undefined;
  const url = URL.canParse(link.url, base) ? new URL(link.url, base) : null;
  return (
    <>
      {isCheckable && (
        <button type="button" className="link min-h-[24px]" onClick={() => check("selected")}>
          {finalAnswer(link.answer) ? "Check again" : "Check now"}
        </button>
      )}
      {url && link.answer && network?.show && (
        <button
          type="button"
          className="link min-h-[24px]"
          onClick={() => network.show?.({ filter: url.host + url.pathname })}
        >
          Show in Network
        </button>
      )}
    </>
  );
}
