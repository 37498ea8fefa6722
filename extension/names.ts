/** A panel names its port by this and the id of the inspected tab. */
export const PANEL_PORT = "panel ";

/** The built collector, which the background script injects. */
export const COLLECTOR_FILE = "collector.js";

/** The global through which a collector hands an element to `inspectedWindow.eval`. */
export const OFFERED_ELEMENT = "__hrefscopeElement";

/** The event by which the sidebar tells a document's collector which node is selected. */
export const PICK_EVENT = "hrefscope-pick";

export const IS_FIREFOX = chrome.runtime.getURL("").startsWith("moz-extension:");

declare global {
  /** In a frame's content-script world, which the page cannot see: the sessions that want a collector here. */
  var hrefscopeWanted: string[] | undefined;
  /** The running collectors by session, each as a function that makes it look again. */
  var hrefscopeRunning: Map<string, () => void> | undefined;
  /** The addresses that a collector has requested, which are no requests of the page. */
  var hrefscopeRequested: Set<string> | undefined;
}
