// Every message between the panel, the background relay and the collectors. Each is checked on arrival.
// docs/architecture.md has the diagram.

import { DOUBTS } from "@core/checking";
import { NOTATIONS, ROLES, SOURCES } from "@core/links";
import * as v from "valibot";

const Id = v.pipe(v.number(), v.safeInteger());
const Texts = v.array(v.string());

const FoundLink = v.object({
  id: Id,
  url: v.string(),
  element: v.string(),
  attribute: v.string(),
  role: v.picklist(ROLES),
  text: v.string(),
  unseen: v.optional(v.boolean()),
  browserHref: v.nullish(v.string()),
  unanswered: v.optional(v.boolean()),
  scripted: v.optional(v.boolean()),
  template: v.optional(v.boolean()),
  undecodable: v.optional(v.boolean()),
  imageset: v.optional(v.boolean()),
  writtenAs: v.optional(v.picklist(NOTATIONS)),
  source: v.optional(v.picklist(SOURCES)),
  base: v.optional(v.string()),
});

const Hop = v.object({
  status: Id,
  type: v.optional(v.string()),
  location: v.optional(v.string()),
  doubt: v.optional(v.picklist(DOUBTS)),
  kind: v.optional(v.string()),
  setsCookie: v.optional(v.boolean()),
  retryAfter: v.optional(v.string()),
});

const list = <Item extends v.GenericSchema>(item: Item) => v.pipe(v.array(item), v.readonly());

const Checked = v.object({
  url: v.string(),
  hops: list(Hop),
  loops: v.boolean(),
  anchors: list(v.pipe(v.tuple([v.string(), v.boolean()]), v.readonly())),
});

export const FromCollector = v.variant("type", [
  // The answer to a call has its type and its number.
  /** The steps from the document to the element, or null if it is gone. */
  v.object({ type: v.literal("locate"), call: Id, path: v.nullable(v.array(Id)), styleFile: v.optional(v.string()) }),
  /** Null if it could not be had. */
  v.object({ type: v.literal("read"), call: Id, text: v.nullable(v.string()) }),
  /** The addresses that the frame in which an offered element now waits may go by; "" for the top one. */
  v.object({ type: v.literal("show"), call: Id, drawn: v.boolean(), frameUrls: Texts }),
  v.object({ type: v.literal("selectors"), call: Id, found: v.array(v.tuple([Id, v.string()])), last: v.boolean() }),
  /** A part of the answer to "check". */
  v.object({ type: v.literal("checked"), run: Id, results: v.array(Checked), last: v.boolean() }),
  v.object({
    type: v.literal("document"),
    context: v.object({
      address: v.string(),
      base: v.string(),
      encoding: v.string(),
      parentBase: v.optional(v.string()),
      framedSecurely: v.boolean(),
      upgrades: v.boolean(),
    }),
    visit: v.object({
      born: v.number(),
      seen: v.number(),
      routed: v.optional(v.number()),
      loadedFrom: v.string(),
      restored: v.boolean(),
    }),
  }),
  v.object({ type: v.literal("links"), added: v.array(FoundLink), removed: v.array(Id) }),
  /** A pass is complete. The document holds frames from these sources, and sheets and text that cannot be read. */
  v.object({ type: v.literal("scanned"), frames: Texts, sheets: Texts, files: Texts, omitted: Id }),
  /** What Resource Timing knows. */
  v.object({
    type: v.literal("requests"),
    exchanges: v.array(
      v.object({
        url: v.string(),
        kind: v.string(),
        status: Id,
        type: v.optional(v.string()),
        started: v.number(),
        timingOnly: v.literal(true),
      }),
    ),
  }),
  /** The elements whose links stand for the node that is selected in Elements. `fresh` if it has just been selected. */
  v.object({ type: v.literal("picked"), ids: v.array(Id), fresh: v.boolean() }),
  /** A pass or a message failed, so links may be missing. */
  v.object({ type: v.literal("failed"), reason: v.string() }),
  /** A frame has loaded, and needs a collector of its own. */
  v.object({ type: v.literal("frame-loaded") }),
]);

export const ToCollector = v.variant("type", [
  /** Request these addresses, if the document still has this origin. Only the user's press sends this. */
  v.object({
    type: v.literal("check"),
    run: Id,
    origin: v.string(),
    targets: list(v.object({ url: v.string(), anchors: list(v.string()), isFile: v.boolean() })),
  }),
  v.object({ type: v.literal("locate"), call: Id, id: Id }),
  /** Request a source map or a source of the document's own origin, for a link that the user chose. */
  v.object({ type: v.literal("read"), call: Id, url: v.string() }),
  v.object({ type: v.literal("stop-check") }),
  /** What DevTools' log has of a check's request, for an answer that the browser keeps from a script. */
  v.object({ type: v.literal("logged"), url: v.string(), reply: Hop }),
  v.object({ type: v.literal("outline"), id: v.nullable(Id) }),
  /** Scroll to the element. With `offer`, also put it where `inspectedWindow.eval` can pick it up. */
  v.object({ type: v.literal("show"), call: Id, id: Id, offer: v.boolean() }),
  /** Those of the next elements after this id. */
  v.object({ type: v.literal("selectors"), call: Id, after: Id }),
]);

export const FromPanel = v.variant("type", [
  v.object({ type: v.literal("keep-alive") }),
  v.object({ type: v.literal("to-frame"), frame: Id, message: ToCollector }),
]);

export const ToPanel = v.variant("type", [
  v.object({ type: v.literal("from-frame"), frame: Id, top: v.boolean(), message: FromCollector }),
  v.object({ type: v.literal("frame-gone"), frame: Id }),
  v.object({ type: v.literal("injecting") }),
  /** `error` is the browser's reason for refusing the top document, if it did. */
  v.object({ type: v.literal("injected"), error: v.nullable(v.string()), hostAccess: v.boolean(), collectors: Id }),
]);

/** What the context menu hands to the playground: a link with its text, or else a selection. */
export const Chosen = v.object({ url: v.optional(v.string()), text: v.string(), address: v.string() });

export type Chosen = v.InferOutput<typeof Chosen>;
export type FromCollector = v.InferOutput<typeof FromCollector>;
export type ToCollector = v.InferOutput<typeof ToCollector>;
export type FromPanel = v.InferOutput<typeof FromPanel>;
export type ToPanel = v.InferOutput<typeof ToPanel>;

/** Calls `handle` for each message that fits the schema, and `onMisfit` for the others. */
export function listen<Schema extends v.GenericSchema>(
  port: chrome.runtime.Port,
  schema: Schema,
  handle: (message: v.InferOutput<Schema>) => void,
  onMisfit?: () => void,
): void {
  port.onMessage.addListener((message: unknown) => {
    const result = v.safeParse(schema, message);
    if (result.success) handle(result.output);
    else onMisfit?.();
  });
}

/** Returns why the message could not be sent, or null. A port throws once its other end is gone, and for a huge message. */
export function post<Message>(port: chrome.runtime.Port, message: Message): string | null {
  try {
    port.postMessage(message);
    return null;
  } catch (error) {
    return String(error);
  }
}

export function onDisconnect(port: chrome.runtime.Port, handle: () => void): void {
  port.onDisconnect.addListener(() => {
    // Chrome logs an error for each disconnection whose reason nobody read.
    void chrome.runtime.lastError;
    handle();
  });
}
