// Takes whatever is pasted into the first field, or dropped anywhere.
import type { Paste } from "@core/files";
import { hidesTargets, isOneUrl, isWholeLink } from "@core/paste";
import { create } from "zustand";
import { OPENING } from "./address.ts";
import { EXAMPLES } from "./examples.ts";
import { inInspector } from "./in-inspector.ts";
import { go, usePlace } from "./store.ts";

export interface Brought extends Paste {
  readonly files: readonly File[];
  /** The page that it was on; "" if that is not known. */
  readonly address: string;
}

/** What was done with it, for the place that this led to. */
export const useIntake = create<{
  readonly said: string;
  /** The text, to be read as one URL instead. */
  readonly original: string;
  readonly page: string;
  readonly url: string;
  readonly isBusy: boolean;
}>(() => ({ said: "", original: "", page: "", url: "", isBusy: false }));

export function openAsUrl(url: string, base = "", text = ""): void {
  useIntake.setState({ said: "", isBusy: false });
  go({ ...inInspector({ url, base }), text });
}

const isUrl = ({ text, html, files }: Brought) => files.length === 0 && isOneUrl(text) && !hidesTargets(text, html);

/** One link opens in the inspector, and several as a list. */
export async function take(brought: Brought): Promise<void> {
  if (isUrl(brought)) return openAsUrl(brought.text.trim(), brought.address);
  useIntake.setState({ said: "", isBusy: true });
  let said = "That could not be read, because a part of the playground did not load. Reload the page.";
  try {
    said = await (await import("../links/open.ts")).open(brought);
  } finally {
    const { page, url } = usePlace.getState().place;
    useIntake.setState({ said, original: brought.files.length > 0 ? "" : brought.text, page, url, isBusy: false });
  }
}

function broughtBy(data: DataTransfer): Brought {
  const text = data.getData("text/plain") || data.getData("text/uri-list");
  const html = data.getData("text/html");
  // An office program also copies its text as a picture, and a browser drags a picture with its address.
  const isPicture = !hidesTargets(text, html) && (text === "" || isOneUrl(text) || html === "");
  return {
    text,
    html,
    files: [...data.files].filter(({ type }) => isPicture || !type.startsWith("image/")),
    address: "",
  };
}

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  const field = target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement ? target : null;
  const { page, url } = usePlace.getState().place;
  if (
    clipboardData === null ||
    (field ? !/^(?:link|source)$/.test(field.name) : page !== "inspect" && page !== "links")
  )
    return;
  const brought = broughtBy(clipboardData);
  const { text, html, files } = brought;
  if (field?.name === "source" && files.length === 0 && !hidesTargets(text, html)) return;
  // Words without a link are a piece of a URL that someone is putting together.
  const isPiece =
    files.length === 0 && !hidesTargets(text, html) && !/[^\s./][.。][^\s./]|:\/\/|[[({](?:\.|dot)[\])}]/i.test(text);
  if (field && (isUrl(brought) || isPiece)) {
    // The first paste takes the place of an example, and a whole link that of the last paste.
    const isGlued =
      field.selectionStart === field.value.length && isWholeLink(text.trim()) && !/(?:[=?#.@]|\/\/|%3D)$/i.test(url);
    if ([OPENING, ...EXAMPLES].some((example) => example.url === url) || isGlued) field.select();
    return;
  }
  if (text === "" && files.length === 0 && html === "") return;
  event.preventDefault();
  void take(brought);
}

function onDrag(event: DragEvent): void {
  const { target, dataTransfer: data } = event;
  const hasFiles = data?.types.includes("Files");
  const isInField = target instanceof HTMLElement && target.matches("input, textarea:not([name])");
  // The settings take files of their own, and another field takes text.
  if (data === null || event.defaultPrevented || (isInField && !hasFiles)) return;
  event.preventDefault();
  if (event.type === "drop") void take(broughtBy(data));
}

export function takeWhatComes(): void {
  addEventListener("paste", onPaste, true);
  let isOwnDrag = false;
  for (const type of ["dragstart", "dragend"] as const)
    addEventListener(type, () => {
      isOwnDrag = type === "dragstart";
    });
  for (const type of ["dragover", "drop"] as const) addEventListener(type, (event) => isOwnDrag || onDrag(event));
}
