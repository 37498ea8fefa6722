/**
 * Runs an expression in the inspected page, and gives undefined if it is refused or throws.
 * The expression is always a constant of ours: no text from a page is ever spliced into it.
 */
export function evaluate(expression: string, options?: chrome.devtools.inspectedWindow.EvalOptions): Promise<unknown> {
  return new Promise((resolve) => {
    const done = (result: unknown, failure: unknown) =>
      resolve(failure || chrome.runtime.lastError ? undefined : result);
    // Firefox throws if it is given any options.
    if (options) chrome.devtools.inspectedWindow.eval(expression, options, done);
    else chrome.devtools.inspectedWindow.eval(expression, done);
  });
}
