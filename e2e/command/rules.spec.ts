import { expect } from "@playwright/test";
import { hrefscope, test, write } from "./run.ts";

const LINKS = "htps://example.com/\nhttps://example.com/user/undefined\nhttps://wi11ow-mill.org/\n";

test("prints the fix, and the link inside a wrapper", () => {
  expect(hrefscope(["scan", "-"], { input: LINKS }).stdout).toContain("Fix: https://example.com/ ");
  const { stdout, status } = hrefscope(["https://www.google.com/url?q=https://paypa1.com/"]);
  expect(stdout).toContain("This is not paypal.com");
  expect(status).toBe(1);
});

test("--rules ignores and raises findings, and counts what it ignored", ({ folder }) => {
  const rules = [
    { action: "ignore", code: "mistyped-scheme" },
    { action: "danger", url: "*/user/*" },
  ];
  write(folder, { "rules.json": JSON.stringify({ rules }), "links.txt": LINKS });
  const run = (...flags) => hrefscope(["scan", "links.txt", "--rules", "rules.json", ...flags], { cwd: folder });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^links.txt:2:1: danger: .*\n.*1 ignored/) });
  expect(run("--show-ignored").stdout).toMatch(/links.txt:1:1: ignored.*mistyped-scheme/);
});

test("--protect-file guards a list, and a bad file is refused by name and line", ({ folder }) => {
  write(folder, { "ours.csv": "rank,domain\r\n1,willow-mill.org\r\n", "bad.txt": "a.example\nco.uk\n" });
  const run = (file) => hrefscope(["scan", "-", "--protect-file", file], { cwd: folder, input: LINKS });
  expect(run("ours.csv").stdout).toContain("This is not willow-mill.org");
  expect(run("bad.txt")).toMatchObject({ status: 2, stderr: expect.stringContaining('bad.txt: Line 2 has "co.uk"') });
});
