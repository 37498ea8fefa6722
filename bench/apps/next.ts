import { type App, HOST, install } from "./app.ts";

const NAV = "app/components/Nav.tsx";
const TEAM = "app/components/Team.tsx";

export const next: App = {
  name: "next",
  path: "/",
  create: [
    [
      "npx",
      "--yes",
      "create-next-app@16.4.3",
      ".",
      "--ts",
      "--app",
      "--no-tailwind",
      "--no-eslint",
      "--no-src-dir",
      "--use-npm",
      "--skip-install",
      "--disable-git",
      "--yes",
    ],
    install(),
  ],
  build: ["next", "build"],
  servers: { dev: ["next", "dev", "--hostname", HOST], production: ["next", "start", "--hostname", HOST] },
  edits: [
    ["next.config.ts", "/* config options here */", "productionBrowserSourceMaps: true,"],
    // The starter's fonts are removed, because they are downloaded from Google Fonts.
    ["app/layout.tsx", /import \{ Geist.*\n/, ""],
    ["app/layout.tsx", /const geistSans.*(?=export const metadata)/s, ""],
    ["app/layout.tsx", / className=\{.*\}>/, ">"],
    ["app/page.tsx", "import styles", `import Nav from "./components/Nav";\nimport Team from "./components/Team";\n$&`],
    ["app/page.tsx", "<main ", `<meta property="og:image" content="/og/home-card.png" />\n      <Nav />\n      $&`],
    ["app/page.tsx", "</main>", `  <a href="/files/brochure.pdf">Download the brochure</a>\n      $&\n      <Team />`],
    [
      "app/globals.css",
      /$/,
      `\n.site-nav {\n  display: flex;\n  gap: 16px;\n  padding: 16px;\n  background-image: url("/images/nav-texture.png");\n}\n`,
    ],
  ],
  files: {
    [NAV]: `import Link from "next/link";

export default function Nav() {
  return (
    <nav className="site-nav">
      <Link href="/">Home</Link>
      <Link href="/about">About</Link>
      <Link href="/pricng">Pricing</Link>
      <Link href="/pricing">Plans</Link>
      <Link href="/about#team">Team</Link>
      <Link href="/about#careers">Careers</Link>
      <a href="www.example.com/community">Community</a>
      <a href="mailto:hello@example.com">Write to us</a>
      <a href="/logout">Log out</a>
    </nav>
  );
}
`,
    [TEAM]: `"use client";

import Image from "next/image";
import Link from "next/link";
import { useEffect, useState } from "react";

const user: Record<string, string> = { userId: "7", name: "Ada" };

export default function Team() {
  const [status, setStatus] = useState("");
  const [members, setMembers] = useState<string[]>([]);

  useEffect(() => {
    fetch("/data/status.json")
      .then((response) => response.json())
      .then((data) => setStatus(data.status));
    fetch("/data/members.json")
      .then((response) => response.json())
      .then(setMembers)
      .catch(() => setMembers([]));
  }, []);

  return (
    <section>
      <img src="/globe.svg" alt="" width={24} height={24} />
      <p>{status}, with {members.length} members</p>
      <Link href={\`/user/\${user.id}\`}>{user.name}</Link>
      <Image src="/images/team-photo.png" alt="The team" width={120} height={80} />
      <div style={{ height: 10000 }} />
      <img src="/images/office-map.png" alt="Our office" loading="lazy" width={120} height={80} />
    </section>
  );
}
`,
    "app/about/page.tsx": `export default function About() {\n  return <h1 id="team">Our team</h1>;\n}\n`,
    "app/pricing/page.tsx": "export default function Pricing() {\n  return <h1>Pricing</h1>;\n}\n",
    "app/logout/page.tsx": "export default function Logout() {\n  return <h1>Logged out</h1>;\n}\n",
    "public/data/status.json": `{ "status": "Open" }\n`,
  },
  bugs: [
    { kind: "route in a Link", url: "/pricng", file: NAV, mark: "/pricng" },
    { kind: "anchor", url: "#careers", file: NAV, mark: "#careers" },
    { kind: "no scheme", url: "www.example.com/community", file: NAV, mark: "www.example.com" },
    { kind: "fetch", url: "/data/members.json", file: TEAM, mark: 'fetch("/data/members.json")' },
    { kind: "undefined value", url: "/user/undefined", file: TEAM, mark: "user.id" },
    // The Image component asks for this file through /_next/image, at two widths.
    { kind: "image", url: "team-photo.png", file: TEAM, mark: "team-photo.png" },
    { kind: "lazy image", url: "office-map.png", file: TEAM, mark: "office-map.png" },
    { kind: "og:image", url: "home-card.png", file: "app/page.tsx", mark: "home-card.png" },
    { kind: "PDF", url: "brochure.pdf", file: "app/page.tsx", mark: "brochure.pdf" },
    { kind: "CSS background", url: "nav-texture.png", file: "app/globals.css", mark: "nav-texture.png" },
  ],
  honest: [
    "/",
    "/about",
    "/pricing",
    "/about#team",
    "/globe.svg",
    "/data/status.json",
    "/logout",
    "mailto:hello@example.com",
  ],
};
