/** True for a page whose markup has no text of its own, so that its anchors are not in it. */
export const isDrawnByScript = (markup: string) => /<script/i.test(markup) && !/<(?:p|h[1-6]|li|td)[\s>]/i.test(markup);
