import type { CrxPlugin } from "@crxjs/vite-plugin";
import type { Plugin } from "vite";

/** A file of the extension that changes when a build is complete. */
export const BUILD_STAMP = "built.txt";

/** Hot reload needs an inline script, inline styles and a socket, all of which the playground's policy forbids. */
export function withoutPolicy(): Plugin {
  return {
    name: "without-policy",
    transformIndexHtml: (html) => html.replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, ""),
  };
}

const RELOAD = `
let built;
setInterval(async () => {
  const now = await fetch("/${BUILD_STAMP}", { cache: "no-store" }).then((reply) => reply.text(), () => "");
  if (now && now !== (built ??= now)) location.reload();
}, 200);`;

/** Makes the panel and the sidebar reload after a build. Vite's own server cannot give an extension page its workers. */
export function reloadWhenRebuilt(): CrxPlugin {
  return {
    name: "reload-when-rebuilt",
    transform: (code, id) => (id.endsWith("extension/shell/mount.tsx") ? code + RELOAD : null),
    transformCrxManifest(manifest) {
      const policy = `${manifest.content_security_policy?.extension_pages}; connect-src 'self'`;
      return { ...manifest, content_security_policy: { extension_pages: policy } };
    },
  };
}
