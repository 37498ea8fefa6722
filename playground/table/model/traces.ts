import { isEarlier, isProblem, type Listed, type Row, type Written } from "@core/page";
import { hasElement } from "./has-element.ts";
import type { Traceable } from "./protocol.ts";

export function traceableOf({ key, link, context, entries, stack }: Row): Traceable {
  let live: Traceable["element"];
  for (const { document, id } of entries) {
    if (isEarlier({ document, id })) continue;
    live = { document, id };
    break;
  }
  return {
    key,
    link,
    context,
    element: hasElement(link) ? live : undefined,
    stack: link.stack ?? stack,
    isEarlier: live === undefined,
  };
}

/** Which rows' sources have been looked for. An edit moves lines, so an answer holds only until the page changes. */
export class Traces {
  edition = 0;
  /** The edition in which a page, a script or a sheet was last loaded, as happens after an edit. */
  #lastLoad = 0;
  readonly #chosen = new WeakSet<Row>();
  /** The rows that were handed out last, so that an answer finds its row without a search. */
  readonly #asked = new Map<number, WeakRef<Row>>();

  /** `isLoad` for a page, a script or a sheet that was loaded, and else the page's links have changed. */
  changed(isLoad: boolean): void {
    this.edition++;
    if (isLoad) this.#lastLoad = this.edition;
  }

  ask(rows: readonly Row[]): Traceable[] {
    for (const [key, row] of this.#asked) if (row.deref() === undefined) this.#asked.delete(key);
    for (const row of rows) this.#asked.set(row.key, new WeakRef(row));
    return rows.map(traceableOf);
  }

  /** Of these, the problems that are worth tracing unasked. An earlier page can no longer be asked. */
  due(listed: readonly Listed[]): Row[] {
    return listed
      .map(({ row }) => row)
      .filter(
        ({ judgement, written, judge }) =>
          isProblem(judgement) &&
          judgement.impact !== "untidy" &&
          (written === undefined || (!judge && written.edition !== this.edition)),
      );
  }

  take(key: number, written: Written, isChosen: boolean): void {
    const row = this.#asked.get(key)?.deref();
    if (row === undefined || (row.judge && row.written)) return;
    // Without a request, less can be found than the user's choice gave.
    const keeps = !isChosen && this.#chosen.has(row) && row.written && row.written.edition >= this.#lastLoad;
    const kept = (keeps && row.written) || written;
    if (isChosen) this.#chosen.add(row);
    row.written = { ...kept, edition: this.edition };
  }
}
