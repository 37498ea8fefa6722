// When a link's source is looked for: for the problems on screen without a request, and for the chosen link with one.
import type { Place, Written } from "@core/page";
import { describeFully } from "@core/page";
import { excerpt } from "@core/text";
import { copyText } from "../../playground/inspector/parts/CopyButton.tsx";
import { ask, send, useLinkTable } from "../../playground/table/client.ts";
import type { Traceable } from "../../playground/table/model/protocol.ts";
import { IS_FIREFOX } from "../names.ts";
import { addressInSources } from "../source/resources.ts";
import { remark } from "./Remark.tsx";

/** In milliseconds, so that a page that never stops changing is not traced all the time. */
const REST = 1000;

const FAILED: Written = { places: [], note: "Hrefscope could not search for the source." };

/** One at a time, so that an earlier answer never overwrites a later one. */
let queue = Promise.resolve();

function traceAll(links: readonly Traceable[], isChosen: boolean): Promise<void> {
  queue = queue.then(async () => {
    const found: [string, Written][] = [];
    for (const link of links) {
      const written = import("../source/trace.ts").then(({ trace }) => trace(link, isChosen));
      found.push([link.identity, await written.catch(() => FAILED)]);
    }
    if (found.length > 0) send({ type: "traced", found, isChosen });
  });
  return queue;
}

/** Before an export, or before the selected links are copied. */
export async function traceListed(selected: boolean): Promise<void> {
  await traceAll(await ask("traceable", selected), selected);
}

export function watchTraces(): void {
  let isResting = false;
  const look = async () => {
    const { snapshot, busy } = useLinkTable.getState();
    if (isResting || busy || !snapshot?.untraced.length) return;
    isResting = true;
    await traceAll(snapshot.untraced, false);
    setTimeout(() => {
      isResting = false;
      void look();
    }, REST);
  };
  useLinkTable.subscribe(({ snapshot }, before) => {
    const selection = snapshot?.selection;
    if (selection && selection.key !== before.snapshot?.selection?.key) void traceAll([selection], true);
    void look();
  });
}

const WHY_COPIED = IS_FIREFOX
  ? "Firefox does not let an extension open a source"
  : "the Sources panel does not have this file";

export async function openPlace(place: Place): Promise<void> {
  const address = IS_FIREFOX ? undefined : await addressInSources(place);
  const { line = 1, column = 1 } = place;
  if (address !== undefined) chrome.devtools.panels.openResource(address, line - 1, column - 1, () => {});
  else if (copyText(describeFully(place)))
    remark(`Copied ${excerpt(describeFully(place), 200)}, because ${WHY_COPIED}.`);
}
