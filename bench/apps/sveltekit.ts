import { type App, HOST, install, LOGO } from "./app.ts";

const PAGE = "src/routes/+page.svelte";
const NAV = "src/lib/Nav.svelte";
const TEAM = "src/lib/Team.svelte";

export const sveltekit: App = {
  name: "sveltekit",
  path: "/",
  create: [
    [
      "npx",
      "--yes",
      "sv@0.17.1",
      "create",
      ".",
      "--template",
      "minimal",
      "--types",
      "ts",
      "--no-add-ons",
      "--no-install",
    ],
    install("@sveltejs/kit@2.70.4"),
    ["svelte-kit", "sync"],
  ],
  build: ["vite", "build", "--sourcemap"],
  servers: {
    dev: ["vite", "dev", "--host", HOST, "--strictPort"],
    production: ["vite", "preview", "--host", HOST, "--strictPort"],
  },
  edits: [
    ["src/routes/+layout.svelte", "import favicon", "import '../app.css';\n\t$&"],
    [
      PAGE,
      /^/,
      `<script lang="ts">
  import Nav from '$lib/Nav.svelte';
  import Team from '$lib/Team.svelte';
</script>

<svelte:head>
  <meta property="og:image" content="/og/welcome-card.png" />
  <link rel="stylesheet" href="/styles/theme.css" />
</svelte:head>

<Nav />
`,
    ],
    [PAGE, /$/, "<Team />\n"],
  ],
  files: {
    [NAV]: `<nav class="site-nav">
  <a href="/">Home</a>
  <a href="/about">About</a>
  <a href="/pricing">Pricing</a>
  <a href="/contact-us">Contact</a>
  <a href="/about#team">Team</a>
  <a href="/about#history">History</a>
  <a href="www.example.com/status">Status</a>
  <a href="mailto:hello@example.com">Write to us</a>
  <a href="/logout">Log out</a>
</nav>
`,
    [TEAM]: `<script lang="ts">
  import { onMount } from 'svelte';

  const user: Record<string, string> = { userId: '7', name: 'Ada' };
  let status = $state('');
  let posts = $state([]);

  onMount(async () => {
    status = (await (await fetch('/data/status.json')).json()).status;
    const response = await fetch('/data/posts.json');
    if (response.ok) posts = await response.json();
  });
</script>

<section>
  <img src="/logo.svg" alt="" width="24" height="24" />
  <p>{status}, with {posts.length} posts</p>
  <a href={'/profile/' + user.id}>{user.name}</a>
  <img src="/images/avatar.png" alt={user.name} width="80" height="80" />
  <div style="height: 10000px"></div>
  <img src="/images/partners.png" alt="Partners" loading="lazy" width="120" height="80" />
</section>
`,
    "src/app.css": `body {
  font-family: sans-serif;
}

.site-nav {
  display: flex;
  gap: 16px;
  padding: 16px;
  background-image: url('/images/nav-stripes.png');
}
`,
    "src/routes/about/+page.svelte": `<h1 id="team">Our team</h1>\n`,
    "src/routes/pricing/+page.svelte": "<h1>Pricing</h1>\n",
    "src/routes/logout/+page.svelte": "<h1>Logged out</h1>\n",
    "static/logo.svg": LOGO,
    "static/data/status.json": `{ "status": "Open" }\n`,
  },
  bugs: [
    { kind: "og:image", url: "welcome-card.png", file: PAGE, mark: "welcome-card.png" },
    { kind: "style sheet", url: "/styles/theme.css", file: PAGE, mark: "/styles/theme.css" },
    { kind: "route", url: "/contact-us", file: NAV, mark: "/contact-us" },
    { kind: "anchor", url: "#history", file: NAV, mark: "#history" },
    { kind: "no scheme", url: "www.example.com/status", file: NAV, mark: "www.example.com" },
    { kind: "fetch", url: "/data/posts.json", file: TEAM, mark: "fetch('/data/posts.json')" },
    { kind: "undefined value", url: "/profile/undefined", file: TEAM, mark: "user.id" },
    { kind: "image", url: "avatar.png", file: TEAM, mark: "avatar.png" },
    { kind: "lazy image", url: "partners.png", file: TEAM, mark: "partners.png" },
    { kind: "CSS background", url: "nav-stripes.png", file: "src/app.css", mark: "nav-stripes.png" },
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
