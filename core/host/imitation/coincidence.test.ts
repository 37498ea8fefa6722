import { describe, expect, test } from "vitest";
import { analyzeHost, Guard } from "../guard.ts";
import { readingsOf } from "../unicode/readings.ts";
import { STRANGE, strangenessOf } from "../unicode/spelling.ts";

const words = (list: string) => list.split(/\s+/);
const imitated = (host: string, ...protect: string[]) => analyzeHost(host, { protect })?.imitates;

describe("faint likenesses", () => {
  test.each([
    ["аррье.com", "apple.com"],
    ["раураь.com", "paypal.com"],
    ["кецтегѕ.com", "reuters.com"],
    ["шетамазқ.io", "metamask.io"],
    ["ԝиатѕарр.com", "whatsapp.com"],
    ["ήυιδιά.com", "nvidia.com"],
    ["քօֆէղօրժ.com", "postnord.com"],
    ["œicrosoft.com", "microsoft.com"],
    ["ꬾꟺbꬲ.co.jp", "smbc.co.jp"],
  ])("%s imitates %s", (host, target) => {
    expect(imitated(host)).toBe(target);
  });

  test.each([
    ["реввье.com", "pebble.com"],
    ["тцьір.ru", "tulip.ru"],
    ["ешвег-шіьь.com", "ember-mill.com"],
    ["հարնօր.nl", "harbor.nl"],
  ])("%s imitates %s once that is protected", (host, target) => {
    expect([imitated(host), imitated(host, target)]).toEqual([null, target]);
  });

  test("the likelier reading names the target", () => {
    expect(imitated("wikiмedia.org")).toBe("wikimedia.org");
    expect(imitated("wikiρedia.org")).toBe("wikipedia.org");
    expect(imitated("ѻlx.com")).toBe("olx.com");
  });

  test("loose readings name a target however many there are", () => {
    expect(imitated(`${"ж".repeat(30)}.com`, `${"x".repeat(30)}.com`)).toBe(`${"x".repeat(30)}.com`);
  });

  test("a character's readings start with its own, and grow more doubtful", () => {
    const readings = readingsOf("ь");
    const doubts = readings.map(({ doubt }) => doubt);
    expect(doubts).toEqual([...doubts].sort((a, b) => a - b));
    expect(readings[0]).toMatchObject({ basis: "sure", doubt: 0 });
    expect(readings.find(({ skeleton }) => skeleton === "b")?.basis).toBe("loose");
    expect(readings.find(({ skeleton }) => skeleton === "l")?.basis).toBe("faint");
  });
});

describe("chance", () => {
  test.each(words("темп.com шета.com агапе.com ят.com σύζυγοί.com ουίλσον.com սռսռալ.com моҕуоллуу.com қайла.com"))(
    "the word %s imitates nothing",
    (host) => {
      expect(imitated(host)).toBeNull();
    },
  );

  test.each(words("зачлаcь.com cамара.com cемен.com a❤d.com am❤.com ԝillow-mill.org"))(
    "%s is suspicious, and too unlike any target to name one",
    (host) => {
      expect(analyzeHost(host)).toMatchObject({ risk: "suspicious", imitates: null });
    },
  );

  test.each([
    ["москва.ru", "moskva.ru"],
    ["газета.com", "gazeta.com"],
    ["новости.com", "novosti.com"],
    ["θάλασσα.gr", "thalassa.gr"],
  ])("%s is no imitation of its transliteration %s", (host, target) => {
    expect(imitated(host, target)).toBeNull();
  });

  test("a short match counts under a country that does not write the script", () => {
    expect(imitated("шу.gov.au")).toBe("my.gov.au");
    expect(imitated("шу.ru", "my.ru")).toBeNull();
  });

  test("a verdict does not depend on how many other domains the page links to", () => {
    const verdictAmong = (others: number) => {
      const guard = new Guard(null);
      guard.addPeer("fern.com");
      for (let index = 0; index < others; index++) guard.addPeer(`z${index.toString(36).padStart(3, "z")}.com`);
      return guard.analyze(analyzeHost("feгꕛ.com")?.ascii ?? "").imitates;
    };
    expect([verdictAmong(0), verdictAmong(5000)]).toEqual(["fern.com", "fern.com"]);
  });
});

describe("strangeness", () => {
  test.each(words("библиотека крамниця књижара кітапхана βιβλιοθήκη գրադարան bücher ห้องสมุด"))(
    "%s is a word",
    (word) => {
      expect(strangenessOf(word)).toBeLessThan(STRANGE / 2);
    },
  );

  test.each(words("ьетзепсгурт петеььег ԝиатѕарр ήυίδίά ւեւկձա ɓɨng"))("%s is none", (word) => {
    expect(strangenessOf(word)).toBeGreaterThanOrEqual(STRANGE);
  });
});
