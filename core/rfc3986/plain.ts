// The fast path: references that are valid and already normalized, so that resolving one is a
// concatenation. plain.property.test.ts proves that it agrees with the full parser.

/** A triplet in upper case that does not stand for an unreserved character. */
const TRIPLET = "%(?:[0189A-F][0-9A-F]|2[0-9A-CF]|3[A-F]|40|5[B-E]|60|7[B-DF])";
const SEGMENT = "[\\w\\-.~!$&'()*+,;=:@]*";
const TEXT = "[\\w\\-.~!$&'()*+,;=:@/?]*";
const QUERY = `${TEXT}(?:${TRIPLET}${TEXT})*`;
const REST = `(?:\\/(?!\\.)${SEGMENT}|${TRIPLET}${SEGMENT})*(?:\\?${QUERY})?(?:#${QUERY})?$`;
const AUTHORITY = "\\/\\/[a-z\\d\\-._]*(?::\\d+)?(?![^/?#])";
const ROOTLESS = "(?!\\.|\\/\\/)";

const ABSOLUTE = new RegExp(`^[a-z]+:(?:${AUTHORITY}|${ROOTLESS}${SEGMENT})${REST}`);
const RELATIVE = new RegExp(`^(?:${AUTHORITY}|${ROOTLESS}(?:[\\w\\-.~!$&'()*+,;=@]*(?![^/?#])))${REST}`);

/** Each repeated group costs the matcher stack space, so long inputs take the full parser. */
const LONGEST = 8192;

export function isPlainUri(input: string): boolean {
  return input.length <= LONGEST && ABSOLUTE.test(input);
}

export function isPlainReference(input: string): boolean {
  return input.length <= LONGEST && RELATIVE.test(input);
}
