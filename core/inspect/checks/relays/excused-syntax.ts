import type { Relay } from "../check.ts";

/** Nobody would tidy a value that a script still works on, or a picture that is written out in a style sheet or in wrapped base64. */
export const excusedSyntax: Relay = ({ reading: { input, whatwg }, placement }, found) => {
  if (placement === undefined) return;
  const isInlinePicture =
    whatwg.components.scheme.normalized === "data" &&
    ([placement.element, placement.attribute].includes("style") || /^[^,]*;base64,/i.test(input));
  if (isInlinePicture || (placement.template && (whatwg.valid || input.includes("{")))) found.excuse("syntax");
};
