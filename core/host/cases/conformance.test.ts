import { expect, test } from "vitest";
import { Page } from "../../page/page.ts";
import { describeWithData } from "../../testing/data.ts";
import { parseHost } from "../../whatwg/host/parse-host.ts";
import { analyzeHost } from "../guard.ts";

const rowsOf = (text: string, separator: string) =>
  text
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("//"))
    .map((line) => line.split(separator));

describeWithData("hosts in the public data", (data) => {
  const displayed: { host: string; ascii: string; chromium: string }[] = data.json("hosts/display.json");

  test.each(displayed)("$host is flagged if Chromium shows punycode: $chromium", ({ host, ascii, chromium }) => {
    const risk = chromium === "punycode" ? expect.stringMatching(/suspicious|lookalike/) : "none";
    expect(analyzeHost(host)).toMatchObject({ ascii, risk });
    expect(analyzeHost(ascii)).toMatchObject({ ascii, risk });
  });

  test("of the real internationalized names, only the one that mixes scripts is flagged", () => {
    const names = rowsOf(data.text("hosts/real-idn.tsv"), "\t");
    const hosts = names.map(([ascii = ""]) => analyzeHost(ascii));
    expect(hosts).toHaveLength(356);
    expect(hosts.map((host) => host?.unicode)).toEqual(names.map(([, unicode]) => unicode));
    const flagged = hosts.filter((host) => host?.risk !== "none");
    expect(flagged.map((host) => host?.findings[0]?.code)).toEqual(["mixed-scripts"]);
  });

  const suffixCases = rowsOf(data.text("hosts/psl-tests.txt"), " ").filter(([host]) => host !== "null");

  test.each(suffixCases)("the registrable domain of %s is %s", (host = "", domain = "") => {
    expect(analyzeHost(host)?.registrableDomain).toBe(domain === "null" ? null : parseHost(domain));
  });

  const pages: { page: string; base: string; links: string[] }[] = data.json("links/pages.json");

  test.each(pages)("no host on $page imitates a listed domain, the page's or another on it", ({ base, links }) => {
    const page = new Page(base);
    const context = { address: base, base, encoding: "utf-8" };
    const judgeAll = () =>
      links.flatMap(
        (url) =>
          page.inspect({ url, element: "a", attribute: "href", role: "navigation", text: "" }, context).host ?? [],
      );
    // The second pass knows every domain of the page.
    const hosts = [...judgeAll(), ...judgeAll()];
    expect(hosts.length).toBeGreaterThan(0);
    // BuzzFeed serves its images from a domain one letter short of its own, which is rightly a warning.
    const flagged = hosts.filter(({ risk }) => risk !== "none");
    expect(
      new Set(flagged.map(({ registrableDomain, findings }) => `${registrableDomain} ${findings[0]?.code}`)),
    ).toEqual(new Set(base.includes("buzzfeed.com") ? ["buzzfed.com typo-host"] : []));
  });
});
