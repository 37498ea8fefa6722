import { type App, HOST, install, LOGO } from "./app.ts";

const PAGE = "src/pages/index.astro";
const NAV = "src/components/Nav.astro";
const POSTS = "src/components/Posts.astro";
const SHEET = "src/styles/global.css";

export const astro: App = {
  name: "astro",
  path: "/",
  // This is Astro's manual setup, because create-astro downloads its templates from GitHub.
  create: [["npm", "init", "--yes"], ["npm", "pkg", "set", "name=site", "type=module"], install("astro@5.18.2")],
  build: ["astro", "build"],
  servers: { dev: ["astro", "dev", "--host", HOST], production: ["astro", "preview", "--host", HOST] },
  edits: [],
  files: {
    // Astro would put a small script or sheet into the page, away from its source map.
    "astro.config.mjs": `import { defineConfig } from "astro/config";

export default defineConfig({ vite: { build: { sourcemap: true, assetsInlineLimit: 0 } } });
`,
    "tsconfig.json": `{ "extends": "astro/tsconfigs/base" }\n`,
    [PAGE]: `---
import Nav from "../components/Nav.astro";
import Posts from "../components/Posts.astro";
import "../styles/global.css";
---

<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Astro</title>
    <link rel="icon" href="/logo.svg" />
    <meta property="og:image" content="/og/blog-card.png" />
    <script is:inline defer src="/js/carousel.js"></script>
  </head>
  <body>
    <Nav />
    <h1>Hello, World!</h1>
    <a href="/files/press-kit.pdf">Press kit</a>
    <Posts />
  </body>
</html>
`,
    [NAV]: `<nav class="site-nav">
  <a href="/">Home</a>
  <a href="/about">About</a>
  <a href="/pricing">Pricing</a>
  <a href="/archiv">Archive</a>
  <a href="/about#team">Team</a>
  <a href="/about#mission">Mission</a>
  <a href="mailto:hello@example.com">Write to us</a>
  <a href="/logout">Log out</a>
</nav>
`,
    [POSTS]: `---
const post: Record<string, string> = { id: "first-post", title: "Our first post" };
---

<section>
  <img src="/logo.svg" alt="" width="24" height="24" />
  <p id="status"></p>
  <a href={\`/posts/\${post.slug}\`}>{post.title}</a>
  <img src="/images/cover.jpg" alt="The cover" width="120" height="80" />
  <div style="height: 10000px"></div>
  <img src="/images/gallery-1.jpg" alt="The gallery" loading="lazy" width="120" height="80" />
</section>

<script>
  const line = document.querySelector("#status")!;

  async function load() {
    line.textContent = (await (await fetch("/data/status.json")).json()).status;
    const response = await fetch("/data/comments.json");
    if (response.ok) line.append(", with ", (await response.json()).length, " comments");
  }

  load();
</script>
`,
    [SHEET]: `body {
  font-family: sans-serif;
}

.site-nav {
  display: flex;
  gap: 16px;
  padding: 16px;
  background-image: url("/images/stars.png");
}
`,
    "src/pages/about.astro": `<h1 id="team">Our team</h1>\n`,
    "src/pages/pricing.astro": "<h1>Pricing</h1>\n",
    "src/pages/logout.astro": "<h1>Logged out</h1>\n",
    "public/logo.svg": LOGO,
    "public/data/status.json": `{ "status": "Open" }\n`,
  },
  bugs: [
    { kind: "og:image", url: "blog-card.png", file: PAGE, mark: "blog-card.png" },
    { kind: "script", url: "/js/carousel.js", file: PAGE, mark: "/js/carousel.js" },
    { kind: "PDF", url: "press-kit.pdf", file: PAGE, mark: "press-kit.pdf" },
    { kind: "route", url: "/archiv", file: NAV, mark: "/archiv" },
    { kind: "anchor", url: "#mission", file: NAV, mark: "#mission" },
    { kind: "undefined value", url: "/posts/undefined", file: POSTS, mark: "post.slug" },
    { kind: "image", url: "cover.jpg", file: POSTS, mark: "cover.jpg" },
    { kind: "lazy image", url: "gallery-1.jpg", file: POSTS, mark: "gallery-1.jpg" },
    { kind: "fetch", url: "/data/comments.json", file: POSTS, mark: 'fetch("/data/comments.json")' },
    { kind: "CSS background", url: "stars.png", file: SHEET, mark: "stars.png" },
  ],
  honest: [
    "/",
    "/about",
    "/pricing",
    "/about#team",
    "/logo.svg",
    "/data/status.json",
    "/logout",
    "mailto:hello@example.com",
  ],
};
