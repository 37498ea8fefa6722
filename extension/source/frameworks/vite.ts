/** The address at which Vite's dev server gives a file as it was written. Takes an absolute path. */
export function viteRawUrl(file: string, origin: string): string | undefined {
  const isSource =
    /^(?:\/|[a-z]:\/)[^?#]*\.(?:vue|svelte|astro|md|s?css|less|styl)$/i.test(file) && !file.includes("..");
  return isSource ? `${origin}/@fs/${encodeURI(file.replace(/^\//, ""))}?raw` : undefined;
}

/** That file comes as a module that exports its text. VitePress sends Markdown as it is. */
export function textInRawModule(module: string, file: string): string | null {
  if (file.endsWith(".md") && !module.startsWith("export default")) return module;
  try {
    const text: unknown = JSON.parse(/^export default (".*")/.exec(module)?.[1] ?? "");
    return typeof text === "string" ? text : null;
  } catch {
    return null;
  }
}
