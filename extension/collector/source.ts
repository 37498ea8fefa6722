// The collector's part in finding where a link was written.
import { request, textOf } from "./request.ts";
import { parentOf, read } from "./selectors.ts";

/** In bytes. A message may not be much larger. */
const LARGEST = 20_000_000;

/** Each step is the index of a child element, or -1 for a shadow root. */
export function pathTo(element: Element): number[] {
  const path: number[] = [];
  for (let node: Element | undefined = element; node; ) {
    let index = 0;
    for (let before: Element | null = node; before !== null; index++)
      before = read<Element | null>(Element.prototype, "previousElementSibling", before);
    const parent = parentOf(node);
    path.unshift(...(parent?.isHost ? [-1] : []), index - 1);
    node = parent?.element;
  }
  return path;
}

/** Null for another origin, or a file that is missing or too large. */
export async function textAt(url: string): Promise<string | null> {
  try {
    if (new URL(url).origin !== location.origin) return null;
    const accept = /\.css(?:$|\?(?!raw))/.test(url) ? "text/css" : "*/*";
    const response = await request(url, accept, new AbortController().signal);
    const { text, whole } = await textOf(response, LARGEST);
    return response.ok && whole ? text : null;
  } catch {
    return null;
  }
}
