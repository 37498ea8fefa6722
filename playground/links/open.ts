import { STAND_IN_BASE } from "@core/links";
import { countOf, excerpt } from "@core/text";
import { type Brought, openAsUrl } from "../app/intake.ts";
import { go, usePlace } from "../app/store.ts";
import { changeView, send, upToDate } from "../table/client.ts";
import { changeSource, useSource } from "./store.ts";
import { isPicture, unreadIn } from "./unread.ts";

function untilRead(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useSource.subscribe(({ reading }) => {
      if (reading) return;
      stop();
      resolve();
    });
  });
}

function nameOf({ files: [file, second] }: Brought, isMail: boolean): string {
  if (second) return "these files";
  return file ? (isPicture(file) ? "this picture" : excerpt(file.name, 40)) : isMail ? "this mail" : "this message";
}

/** The worst link's details open with the list. */
async function selectWorst(): Promise<void> {
  changeView({ scope: "all", sort: "severity", reversed: false, search: "", impacts: [], finding: "" });
  const [worst] = (await upToDate()).lines;
  if (worst) send({ type: "select", key: worst.key });
}

/** Reads what was brought, and goes to the inspector or the list. Returns a sentence that says what was done. */
export async function open(brought: Brought): Promise<string> {
  changeSource({ ...brought, encoding: "", format: "" });
  await untilRead();
  const { count, first, hasSenders, problemCount } = useSource.getState();
  const found = `${count === 0 ? "No link" : countOf(count, "link")} found in ${nameOf(brought, hasSenders)}.`;
  const isWhole = problemCount === 0 && !hasSenders;
  // Someone on the Links page came for a list.
  if (isWhole && count === 1 && first && usePlace.getState().place.page !== "links") {
    const { link, base } = first;
    openAsUrl(link.url, base === STAND_IN_BASE ? "" : base, link.unseen ? "" : link.text);
    return `${found} ${unreadIn(brought, false)}`;
  }
  if (isWhole && count === 0 && brought.files.length === 0) {
    openAsUrl(brought.text);
    return `${found} It is read as one URL. ${unreadIn(brought, false)}`;
  }
  go({ page: "links", topic: "" });
  await selectWorst();
  // The list says itself what was not read.
  return count === 0 && !hasSenders ? "" : found;
}
