import { isEarlier, isProblem, type Listed, type Row, type TabSession, type Written } from "@core/page";
import { hasElement } from "./has-element.ts";
import type { Traceable } from "./protocol.ts";

export function traceableOf({ key, identity, link, context, entries, stack }: Row): Traceable {
  let live: Traceable["element"];
  for (const { document, id } of entries) {
    if (isEarlier({ document, id })) continue;
    live = { document, id };
    break;
  }
  return {
    key,
    identity,
    link,
    context,
    element: hasElement(link) ? live : undefined,
    stack: link.stack ?? stack,
    isEarlier: live === undefined,
  };
}

/** Which rows' sources have been looked for. An edit moves lines, so an answer holds only until the page changes. */
export class Traces {
  readonly #session: TabSession;
  readonly #chosen = new WeakSet<Row>();

  constructor(session: TabSession) {
    this.#session = session;
  }

  /** Of these, the problems that are worth tracing unasked. An earlier page can no longer be asked. */
  due(listed: readonly Listed[]): Row[] {
    return listed
      .map(({ row }) => row)
      .filter(
        ({ judgement, written, judge }) =>
          isProblem(judgement) &&
          judgement.impact !== "untidy" &&
          (written === undefined || (!judge && written.edition !== this.#session.edition)),
      );
  }

  take(identity: string, written: Written, isChosen: boolean): void {
    const row = this.#session.links.rows.get(identity);
    if (row === undefined || (row.judge && row.written)) return;
    // Without a request, less can be found than the user's choice gave.
    const keeps = !isChosen && this.#chosen.has(row) && row.written && row.written.edition >= this.#session.lastLoad;
    const kept = (keeps && row.written) || written;
    if (isChosen) this.#chosen.add(row);
    row.written = { ...kept, edition: this.#session.edition };
  }
}
