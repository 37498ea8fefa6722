import { expect, test } from "vitest";
import { anchor, tab } from "../testing/tab.ts";
import { textToCopy } from "./clipboard.ts";
import { exportRows } from "./export.ts";

const SECRET = "zQ7".repeat(12);

test.each([
  `postgres://app:p@${SECRET}#${SECRET}@db.example.org/shop`,
  `bo:${SECRET}@proxy.example.org:3128`,
  `https://ghp_${SECRET}@github.com/ada/seeds.git`,
  `https://hooks.slack.com/services/T0AAAAAAA/B0BBBBBBB/${SECRET}`,
])("no export or copy holds the secret of link %#, until it is revealed", (url) => {
  const { links } = tab([{ ...anchor(url), text: url }]);
  const rows = [...links.rows.values()];
  const listed = rows.map((row) => ({ row, count: 1 }));
  const outputs = (revealed) => [
    ...["json", "csv"].flatMap((format) => exportRows(listed, format, links, revealed, () => undefined)),
    ...["link", "fix", "finding"].map((kind) => textToCopy(rows, kind, links, revealed)),
  ];
  expect(outputs(false).join()).not.toMatch(/zq7/i);
  expect(outputs(true).join()).toContain(SECRET);
});
