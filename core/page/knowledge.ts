import { type Answer, finalAnswer } from "../inspect/answer.ts";
import type { Link } from "../links/link.ts";
import { type Exchange, requestedUrl } from "../links/network/exchange.ts";
import { RequestLog } from "../links/network/request-log.ts";
import type { Checked } from "./checking/checker.ts";
import { anchorOf } from "./checking/outcome.ts";
import type { Row } from "./row.ts";

interface Result {
  readonly answer: Answer | undefined;
  readonly anchors: ReadonlyMap<string, boolean>;
  /** When it came, in milliseconds since 1970. */
  readonly time: number;
}

/** CORS stands between one script and an address, and says nothing to a link that a person follows. */
function withoutCors(answer: Answer | undefined): Answer | undefined {
  if (answer?.failure !== "cors") return answer;
  return answer.status === 0 ? undefined : { ...answer, failure: undefined };
}

function provesSomething(answer: Answer | undefined): boolean {
  const last = finalAnswer(answer);
  return last !== undefined && !last.doubt && /^(?:[235]..|404|410)$/.test(String(last.status));
}

/** What is known of each URL, from any page of the tab and from checks. It holds for every link to that URL. */
export class Knowledge {
  readonly #log = new RequestLog();
  readonly #results = new Map<string, Result>();

  get hasChecks(): boolean {
    return this.#results.size > 0;
  }

  add(exchange: Exchange): void {
    this.#log.add(exchange);
  }

  addChecked({ url, hops, loops, anchors }: Checked, time: number): void {
    let answer: Answer | undefined;
    for (const hop of hops.toReversed()) answer = { ...hop, next: answer ?? (loops ? "loop" : undefined) };
    this.#results.set(url, { answer, anchors: new Map(anchors), time });
  }

  /** `own` is the request that the row's link itself caused, if any, with its answer. */
  about(
    row: Row,
    own?: { readonly answer: Answer | undefined; readonly started: number | undefined },
  ): Pick<Link, "answer" | "anchor"> {
    const url = requestedUrl(row.judgement.href ?? "") ?? "";
    const logged = this.#log.get(url);
    const result = this.#results.get(url);
    const isOwn =
      own?.answer !== undefined && (row.judge === undefined || logged === undefined || own.answer.failure === "cors");
    const seen = isOwn ? own.answer : logged && withoutCors(this.#log.chainFrom(logged).answer);
    if (result === undefined) return { answer: seen, anchor: undefined };

    const isLater = result.time > ((isOwn ? own.started : logged?.started) ?? 0);
    // A check that proved nothing does not outweigh what the browser saw, and only the page can meet CORS.
    const wins = !finalAnswer(seen)?.status || (isLater && provesSomething(result.answer));
    const found = result.anchors.get(anchorOf(row) ?? "");
    return {
      answer: wins && seen?.failure !== "cors" ? result.answer : seen,
      anchor: found === undefined ? undefined : found ? "found" : "missing",
    };
  }
}
