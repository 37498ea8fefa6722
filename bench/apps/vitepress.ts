import { type App, HOST, install, LOGO } from "./app.ts";

const CONFIG = ".vitepress/config.ts";
const SHEET = ".vitepress/theme/style.css";
const LINKS = "components/QuickLinks.vue";
const TEAM = "components/Team.vue";

// This is the function that `vitepress init` calls once its questions are answered.
const INIT = `import { scaffold } from "vitepress";
scaffold({ theme: "default theme + customization", useTs: true, injectNpmScripts: true });`;

export const vitepress: App = {
  name: "vitepress",
  path: "/",
  create: [
    ["npm", "init", "--yes"],
    ["npm", "pkg", "set", "name=site", "type=module"],
    install("vitepress@1.6.4"),
    ["node", "--input-type=module", "--eval", INIT],
  ],
  build: ["vitepress", "build"],
  servers: {
    dev: ["vitepress", "dev", "--host", HOST, "--strictPort"],
    // `vitepress preview` can only listen on every interface. Vite's own preview also answers a missing file with 404.
    production: ["vite", "preview", "--config", "preview.config.js", "--host", HOST, "--strictPort"],
  },
  edits: [
    // In dev mode a named icon is downloaded from Iconify, so an inline one takes its place.
    [CONFIG, "icon: 'github'", `icon: { svg: '${LOGO}' }`],
    // Without ignoreDeadLinks, the build refuses the dead link in Markdown.
    [
      CONFIG,
      "  themeConfig",
      `  ignoreDeadLinks: true,
  vite: { build: { sourcemap: true } },
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
$&`,
    ],
    [
      SHEET,
      /$/,
      `\n.quick-links {\n  display: flex;\n  gap: 16px;\n  padding: 16px;\n  background-image: url('/images/paper-grain.png');\n}\n`,
    ],
    [
      "index.md",
      /$/,
      `
<script setup>
import QuickLinks from './components/QuickLinks.vue'
import Team from './components/Team.vue'
</script>

## Where to go next

Start with the [installation guide](/guide/instalation).

See how to write [custom containers](/markdown-examples#custom-containers).

See how to write [code groups](/markdown-examples#code-groups).

Take the [cheat sheet](/files/cheat-sheet.pdf) with you.

<QuickLinks />

<Team />
`,
    ],
  ],
  files: {
    [LINKS]: `<script setup>
import { VPButton } from 'vitepress/theme'
</script>

<template>
  <nav class="quick-links">
    <VPButton text="About" href="/about" />
    <VPButton text="Changes" href="/changelog" />
    <a href="/api-examples.html">API</a>
    <a href="/markdown-examples.html">Markdown</a>
    <a href="www.example.com/forum">Forum</a>
    <a href="mailto:hello@example.com">Write to us</a>
    <a href="/logout">Log out</a>
  </nav>
</template>
`,
    [TEAM]: `<script setup>
import { withBase } from 'vitepress'
import { onMounted, ref } from 'vue'

const author = { userId: 7, name: 'Ada' }
const status = ref('')
const members = ref([])

onMounted(async () => {
  status.value = (await (await fetch('/data/status.json')).json()).status
  try {
    const response = await fetch('/data/contributors.json')
    members.value = await response.json()
  } catch {
    members.value = []
  }
})
</script>

<template>
  <section>
    <img src="/logo.svg" alt="" width="24" height="24" />
    <p>{{ status }}, with {{ members.length }} members</p>
    <a :href="\`/authors/\${author.id}\`">{{ author.name }}</a>
    <img :src="withBase('/images/team-photo.png')" alt="The team" width="120" height="80" />
    <div style="height: 10000px" />
    <img :src="withBase('/images/sponsors.png')" alt="Sponsors" loading="lazy" width="120" height="80" />
  </section>
</template>
`,
    "preview.config.js": "export default { appType: 'mpa', build: { outDir: '.vitepress/dist' } }\n",
    "about.md": "# About\n",
    "logout.md": "# Logged out\n",
    "public/logo.svg": LOGO,
    "public/data/status.json": `{ "status": "Open" }\n`,
  },
  bugs: [
    { kind: "route", url: "/guide/instalation", file: "index.md", mark: "/guide/instalation" },
    { kind: "anchor", url: "#code-groups", file: "index.md", mark: "#code-groups" },
    { kind: "PDF", url: "cheat-sheet.pdf", file: "index.md", mark: "cheat-sheet.pdf" },
    { kind: "route in a Link", url: "/changelog", file: LINKS, mark: "/changelog" },
    { kind: "no scheme", url: "www.example.com/forum", file: LINKS, mark: "www.example.com" },
    { kind: "fetch", url: "/data/contributors.json", file: TEAM, mark: "fetch('/data/contributors.json')" },
    { kind: "undefined value", url: "/authors/undefined", file: TEAM, mark: "author.id" },
    { kind: "image", url: "team-photo.png", file: TEAM, mark: "team-photo.png" },
    { kind: "lazy image", url: "sponsors.png", file: TEAM, mark: "sponsors.png" },
    { kind: "CSS background", url: "paper-grain.png", file: SHEET, mark: "paper-grain.png" },
  ],
  honest: [
    "/about.html",
    "/api-examples.html",
    "/markdown-examples.html",
    "/markdown-examples.html#custom-containers",
    "/logo.svg",
    "/data/status.json",
    "/logout",
    "mailto:hello@example.com",
  ],
};
