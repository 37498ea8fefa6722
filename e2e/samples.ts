// The files in e2e/files, each with its links in order. A word after a link is its worst finding.

const THREE = [
  "https://example.com/seeds",
  "https://paypa1.com/login lookalike-host",
  "https://example.com:99999/shop port-out-of-range",
];
const [SEEDS = "", PAY = "", SHOP = ""] = THREE;
const CYRILLIC = "https://p\u0430ypal.com/";

export const SAMPLES: Record<string, string[]> = {
  ...Object.fromEntries(
    "sitemap.xml crawl.csv semi.csv requests.har mail-base64.eml mail-quoted-printable.eml page.mhtml Nav.vue"
      .split(" ")
      .map((name) => [name, THREE]),
  ),
  "site.css": [PAY, SEEDS, SHOP],
  "feed.rss": ["https://example.com/feed.rss", SEEDS, SEEDS, PAY, PAY, SHOP, SHOP],
  "readme-with-logo.md": ["logo.png", ...THREE],
  "unquoted.csv": [...THREE, "https://example.com"],
  "utf16.csv": [...THREE, "https://paypa1.com lookalike-host", "http://192.0.2.1"],
  "owners.csv": ["https://example.com"],
  "prose.txt": [SEEDS, PAY, PAY, PAY, PAY],
  "defanged.txt": [
    "hxxp://example[.]com/seeds",
    ...["hxxps://paypa1[.]com/login", "https://paypa1[.]com/login", "paypa1[.]com", "hxxps[://]paypa1[.]com/login"].map(
      (url) => `${url} lookalike-host`,
    ),
  ],
  "self-closing.xhtml": ["a.js", `${CYRILLIC} lookalike-host`],
  "prefixed.svg": [`${CYRILLIC} lookalike-host`],
  "select.html": [`${CYRILLIC}f.png lookalike-host`],
  "noscript.html": ["ns.html", `${CYRILLIC} lookalike-host`],
  ...Object.fromEntries(
    `mime-comment.eml mime-digest.eml mime-encoded-name.eml mime-split-boundary.eml mime-wrong-type.eml title-tag.md
    deep-list.md atom-title.atom`
      .split(/\s+/)
      .map((name) => [name, [PAY]]),
  ),
  "atom-base.atom": ["login lookalike-host"],
  "link-header.har": ["https://example.org/", "https://example.org/a", PAY],
  "later-answer.har": ["https://example.org/go lookalike-host"],
  "csp-in-body.html": ["http://example.org/a.js"],
  "two-declarations.xhtml": ["https://bücher.example/"],
  "word-charset.html": ["https://a.example/"],
  "background.html": ["bg1.png", "bg2.png", "bg3.png"],
  "base-shadow.html": ["https://other.example/", "x"],
  "base-two.html": ["/a/", "https://other.example/", "x"],
  "base-srcdoc.html": ["/assets/", "sub/", "x"],
};
