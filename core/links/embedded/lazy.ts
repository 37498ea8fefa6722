// The attributes from which a script loads an image or a frame once it comes into view.

const LAZY_ATTRIBUTE =
  /^data-(?:(?:\w+-){0,3}src(?:set)?|source|original|lazy|lazyload|bg|background|poster|image|img|thumb|thumbnail)(?:[_-][\w-]*)?$/;
const USUAL = /^data-(?:lazy-)?src(?:set)?$/;
const MEDIA = /^(?:img|source|iframe|video|audio|script)$/;
/** Scripts also keep ids, captions and JSON under such names. */
const LIKE_A_URL = /^\s*(?:https?:|\.{0,2})\/|^[\w./-]+\.(?:jpe?g|png|gif|webp|avif|svg|mp4|webm)(?:$|[?\s])/i;

/** How such an attribute holds its URLs; null for any other. */
export function lazySyntax(element: string, attribute: string, value: string): "url" | "srcset" | null {
  if (!LAZY_ATTRIBUTE.test(attribute)) return null;
  const isUsual = MEDIA.test(element) && USUAL.test(attribute) && !/^\s*(?:$|[[{])/.test(value);
  if (!isUsual && !LIKE_A_URL.test(value)) return null;
  return attribute.includes("srcset") ? "srcset" : "url";
}
