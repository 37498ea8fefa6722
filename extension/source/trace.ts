// Finds where a link was written, by the best evidence that there is. It loads when it is first needed.
import type { Written } from "@core/page";
import * as v from "valibot";
import type { Traceable } from "../../playground/table/model/protocol.ts";
import { IS_FIREFOX } from "../names.ts";
import { callFrame } from "../panel/call-frame.ts";
import { topFrame, useConnection } from "../panel/connection.ts";
import { evaluate } from "../shell/evaluate.ts";
import { traceClues, traceStack } from "./calls.ts";
import { astroFiles } from "./frameworks/astro.ts";
import { Clue } from "./frameworks/clue.ts";
import { react } from "./frameworks/react.ts";
import { svelte } from "./frameworks/svelte.ts";
import { vue } from "./frameworks/vue.ts";
import { isLibrary, type Texts } from "./maps.ts";
import { traceMarkup, traceSheet } from "./markup.ts";
import { keptText } from "./resources.ts";
import { onlyLineIn, withLine } from "./search.ts";

const Answer = v.object({ value: v.nullable(v.string()), clues: v.pipe(v.array(Clue), v.maxLength(30)) });

/** Only our own functions and numbers go into it. The page may have changed, so the caller compares `value`. */
const cluesAt = (path: readonly number[]) => `(() => {
  let element = document;
  for (const step of [${path}]) element = step < 0 ? element.shadowRoot : element.children[step];
  const value = [...element.attributes].map((attribute) => attribute.value).join(" ").slice(0, 100000);
  const clues = [${[svelte, react, vue]}].map((read) => read(element)).find((found) => found.length > 0) ?? [];
  return JSON.stringify({ value, clues });
})()`;

async function cluesOf({ link, element }: Traceable, path: readonly number[]): Promise<Clue[]> {
  const frame = useConnection.getState().frames.get(element?.document ?? -1);
  if (frame === undefined || (IS_FIREFOX && !frame.top)) return [];
  const text = await evaluate(cluesAt(path), frame.top ? undefined : { frameURL: frame.address });
  const answer = v.safeParse(v.pipe(v.string(), v.parseJson(), Answer), text);
  return answer.success && answer.output.value?.includes(link.url.slice(0, 1000)) ? answer.output.clues : [];
}

const unknown = (note: string): Written => ({ places: [], note });

const NO_STACK = IS_FIREFOX
  ? "Firefox does not tell an extension which script made a request. Its Network tool shows that under Stack Trace."
  : "DevTools has not recorded which script made this request. Reload the page if it was made before DevTools opened.";

async function traceElement(traceable: Traceable, texts: Texts): Promise<Written> {
  const { link, context, element, stack } = traceable;
  const located = element && (await callFrame(element.document, { type: "locate", id: element.id }));
  const { path = null, styleFile } = located ?? {};
  if (styleFile !== undefined)
    return withLine({ places: [{ file: styleFile.replace(/\?.*/s, "") }], note: "" }, link, texts);
  const recorded = path && (await traceClues(await cluesOf(traceable, path), texts));
  if (recorded) return withLine(recorded, link, texts);

  const { loadedFrom = context.address } = useConnection.getState().frames.get(element?.document ?? -1) ?? {};
  const html = await texts.kept(loadedFrom);
  const served = html === null ? null : traceMarkup(link, { ...context, address: loadedFrom }, html);
  const files =
    html && served?.places[0]?.file === loadedFrom ? astroFiles(html).filter((file) => !isLibrary(file)) : [];
  const inAstro = await onlyLineIn(files, link, texts);
  if (inAstro) return { places: [inAstro], note: "This is the only line with that address in the page's Astro files." };
  if (served) return served;
  if (stack?.length) return traceStack(stack, texts);
  return unknown(
    html === null
      ? "Hrefscope does not have the page's HTML. Reload the page while this panel is open."
      : "A script added this, and left no record of where. A dev build of React, Vue or Svelte would record it.",
  );
}

/** With `isChosen`, source maps and sources may be requested from the page's own origin. */
export async function trace(traceable: Traceable, isChosen: boolean): Promise<Written> {
  const { link, context, element, stack, isEarlier } = traceable;
  if (isEarlier) return unknown("Its page has left the tab. Open that page again to find the source.");
  const frame = element?.document ?? topFrame() ?? -1;
  const request = async (url: string) => (await callFrame(frame, { type: "read", url }))?.text ?? null;
  const origin = URL.canParse(context.address) ? new URL(context.address).origin : "";
  const texts: Texts = { origin, kept: keptText, request: isChosen ? request : undefined };
  if (link.element === "page") return unknown("This is the page's own address.");
  if (link.element === "header") return unknown("The server sent this in a header.");
  if (link.element === "request") return stack?.length ? traceStack(stack, texts) : unknown(NO_STACK);
  if (link.element === "style" && link.base !== undefined) return traceSheet(link, link.base, texts);
  return traceElement(traceable, texts);
}
