import type { Relay, Subject } from "../check.ts";

/** A picture that is written out in a style sheet, or in base64, which drawing programs wrap. */
export function isInlinePicture({ reading: { input, whatwg }, placement }: Subject): boolean {
  return (
    placement !== undefined &&
    whatwg.components.scheme.normalized === "data" &&
    ([placement.element, placement.attribute].includes("style") || /^[^,]*;base64,/i.test(input))
  );
}

/** Nobody would tidy a value that a script still works on, an inline picture, or the spaces of Markdown's `<a b.md>`. */
export const excusedSyntax: Relay = {
  needs: "placement",
  find(subject, found) {
    const { input, whatwg } = subject.reading;
    const { placement } = subject;
    if (placement === undefined) return;
    const isEncodedLater =
      placement.writtenAs === "markdown" &&
      whatwg.errors.length > 0 &&
      whatwg.errors.every(({ start, fatal }) => !fatal && input[start] === " ");
    if (isInlinePicture(subject) || isEncodedLater || (placement.template && (whatwg.valid || input.includes("{"))))
      found.excuse("syntax");
  },
};
