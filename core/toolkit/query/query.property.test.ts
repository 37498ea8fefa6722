import fc from "fast-check";
import { expect, test } from "vitest";
import { URLSearchParams } from "whatwg-url";
import { decodeForReading, plainText } from "../../explain/query/decode.ts";
import { check, componentLike } from "../../testing/generators.ts";
import { percentDecode } from "../../text/percent.ts";
import { Query } from "./query.ts";

const word = fc.oneof(
  fc.constantFrom("a", "a", "b", "%61", "", "a b", "a+b", "%FF", "\ufffd", "\ud83d", "😀", "\uffff", "?"),
  componentLike.query,
);
const text = fc
  .array(fc.tuple(word, fc.constantFrom("=", "=", "&"), word), { maxLength: 6 })
  .map((pairs) => pairs.map((pair) => pair.join("")).join("&"));
const OPERATIONS = { set: "with", append: "withAppended", delete: "without", sort: "toSorted" };
const operation = fc.oneof(
  fc.tuple(fc.constantFrom("set", "append", "delete"), word, word),
  fc.tuple(fc.constant("delete"), word),
  fc.constant(["sort"]),
);

function readings(query, key, value) {
  const visited = [];
  query.forEach((...pair) => void visited.push(pair.slice(0, 2)));
  const lists = [[...query], [...query.keys()], [...query.values()], [...query.entries()], visited];
  return [...lists, query.size, query.get(key), query.getAll(key), query.has(key), query.has(key, value)];
}

test("agrees with URLSearchParams, after any operations too", () => {
  check(
    fc.property(text, fc.array(operation, { maxLength: 4 }), word, word, (start, operations, key, value) => {
      const oracle = new URLSearchParams(start);
      let query = new Query(start);
      for (const [name, ...values] of operations) {
        oracle[name](...values);
        query = query[OPERATIONS[name]](...values);
      }
      expect(readings(query, key, value)).toEqual(readings(oracle, key, value));
      expect([...new URLSearchParams(`?${query}`)]).toEqual([...oracle]);
    }),
  );
});

test("writes new pairs as URLSearchParams does", () => {
  check(
    fc.property(fc.array(fc.tuple(word, word)), (pairs) => {
      expect(new Query(pairs).toString()).toBe(new URLSearchParams(pairs).toString());
    }),
  );
});

test("keeps untouched pairs byte for byte, and never changes itself", () => {
  check(
    fc.property(text, operation, (start, [name, ...values]) => {
      const query = new Query(`?${start}`);
      const key = new Query([[values[0] ?? "", ""]]).pairs[0].key;
      const others = (written) => written.split("&").filter((raw) => raw && !new URLSearchParams(`?${raw}`).has(key));
      const [before, after] = [start, query[OPERATIONS[name]](...values).toString()].map(others);
      expect(name === "sort" ? after.sort() : after).toEqual(name === "sort" ? before.sort() : before);
      expect(query.toString()).toBe(start);
    }),
  );
});

test("nesting keeps every value, whatever the keys", () => {
  const part = fc.constantFrom("a", "[a]", "[]", "[0]", "[1]", "[", "]", "__proto__", "[__proto__]", "[length]");
  const key = fc.array(part, { maxLength: 4 }).map((parts) => parts.join(""));
  const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value).flatMap(leaves));
  check(
    fc.property(fc.array(key), (keys) => {
      const query = new Query(keys.map((name, index) => [name, String(index)]));
      expect(leaves(query.toObject()).sort()).toEqual([...query.values()].sort());
    }),
  );
});

test("decoding for reading loses no byte, and marks only what is not UTF-8", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc2, 0xe0, 0xed, 0xf0, 0xf4));
  check(
    fc.property(fc.array(byte), (bytes) => {
      const encoded = Buffer.from(bytes).toString("hex").replace(/../g, "%$&");
      const decoded = decodeForReading(encoded);
      const back = decoded.pieces.map((piece) =>
        piece.bytes ? Buffer.from(piece.text.replaceAll("%", ""), "hex") : Buffer.from(piece.text),
      );
      expect([...Buffer.concat(back)]).toEqual(bytes);
      if (!percentDecode(encoded).includes("\ufffd")) expect(plainText(decoded)).toBe(percentDecode(encoded));
    }),
  );
});
