// The app's own places among the calls of a stack, or among a framework's clues.
import type { Call } from "@core/links";
import type { Place, Written } from "@core/page";
import { parseStack } from "error-stack-parser-es/lite";
import type { Clue } from "./frameworks/clue.ts";
import { isLibrary, mapCall, type Texts } from "./maps.ts";

const MOST_PLACES = 6;
export const NEEDS_CHOICE = "Select the link, and Hrefscope loads the source map from the page's server.";
const NO_MAP = "This is a line of the code that the browser ran, because its source map could not be loaded.";
const NOT_IN_MAP = "This is a line of the code that the browser ran, because its source map has no entry for it.";

/** Where a request was made. */
export async function traceStack(stack: readonly Call[], texts: Texts): Promise<Written> {
  const places: Place[] = [];
  let note = "The request was made here.";
  let unmapped: Place | undefined;
  for (const call of stack) {
    if (places.length === MOST_PLACES) break;
    if (isLibrary(call.url)) continue;
    const { place, state, isLibrary: isOthers } = await mapCall(call, texts);
    // A bundle may hold a library, so its line would be a guess.
    if (state === "unread") return { places, note: places.length > 0 ? note : NEEDS_CHOICE };
    if (isOthers && state === "missing") unmapped ??= place;
    if (isOthers) continue;
    if (places.length === 0 && state === "missing") note = NO_MAP;
    const last = places.at(-1);
    if (last?.file !== place.file || last.line !== place.line) places.push(place);
  }
  if (places.length === 0 && unmapped) return { places: [unmapped], note: NOT_IN_MAP };
  return { places, note: places.length > 0 ? note : "Only a library's code was running when this was requested." };
}

/** The first frame is React's own function that makes elements, and the second is where the JSX stands. */
function callIn(stack: string): Call | undefined {
  const frames = parseStack(stack, { allowEmpty: true }).filter(({ file, line }) => file && line);
  const {
    file: url = "",
    line = 1,
    col: column = 1,
  } = frames.find((frame, index) => index > 0 && !/fakeJSXCallSite/.test(frame.function ?? "")) ?? {};
  return url === "" ? undefined : { url, line, column };
}

/** The app's own components, past the wrappers of libraries. Null if the clues name none. */
export async function traceClues(clues: readonly Clue[], texts: Texts): Promise<Written | null> {
  const places: Place[] = [];
  let note = "The framework records that the element was written here.";
  for (const { stack, file = "", ...clue } of clues) {
    if (places.length === MOST_PLACES) break;
    const call = stack === undefined ? undefined : callIn(stack);
    if (isLibrary(call?.url ?? file)) continue;
    const mapped = call && (await mapCall(call, texts));
    if (mapped?.isLibrary) continue;
    const place = mapped?.state === "mapped" ? { ...mapped.place, component: clue.component } : { ...clue, file };
    if (places.length === 0 && place.file === "")
      note =
        mapped?.state === "unread"
          ? NEEDS_CHOICE
          : "Only the component is known, because no source map leads to its file.";
    if (place.file !== "" || place.component) places.push(place);
  }
  return places.length === 0 ? null : { places, note };
}
