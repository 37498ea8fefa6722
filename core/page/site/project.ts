// What kind of folder is being scanned, and what becomes of each file in it.
import { BoundedCache } from "../../bounded-cache.ts";
import type { Format } from "../../links/formats/detect.ts";
import { ancestorsOf, nameOf, parentOf, type SiteFiles, stemOf } from "./files.ts";
import { Server } from "./server.ts";

/** These names only show that there is a build. What follows from that is the same for all. */
const BUILD =
  /^(?:_config\.\w+|(?:mkdocs|hugo|book|docfx|_quarto|zensical|mint|docs|angular|\.gitbook)\.(?:ya?ml|toml|json)|config\.toml|(?:pelican)?conf\.py|\.(?:vitepress|vuepress|eleventy\.js)|_sidebar\.md|(?:docusaurus|astro|eleventy|next|nuxt|svelte|gatsby|vite|vue|webpack)[.-]config\.\w+)$/;
const REPOSITORY = /^(?:\.git(?:ignore|hub|attributes)?|readme(?:\.\w+)?|package\.json)$/i;
const TOOLS = /^(?:package\.json|Makefile|Gemfile|composer\.json)$/;
const HOME_PAGE = /^index\.html?$/;
const PAGE = /\.x?html?$/;
/** A program sends the pages in these folders from other addresses. */
const SOURCES = /(?:^|\/)_?(?:src|templates?|views|layouts|partials|includes|themes?)\//;
/** The links of test data and of a sandbox are wrong on purpose, and those of vendored code are somebody else's. */
const NOT_OWN =
  /^(?:(?!(?:docs?|content)\/)[^/]+\/)*?(?:_{0,2}(?:fixtures?|test[-_]?data|snapshots|tests?|e2e|playgrounds?)_{0,2}\/(?!readme\.md$)|(?:vendor|third[-_]party)\/)/i;
/** A build puts these into other pages, from where their links start. */
const INCLUDED = /(?:^|\/)(?:_?(?:includes?|partials?|snippets?)\/|_(?!index)[^/]*$)/;

/**
 * "served": its links are read from where it lies, so whatever the folder lacks is missing.
 * "built": a build or a program comes first, and only what no build would add is missing.
 * "moved": its links are read from somewhere else, so nothing can be proved.
 */
export type Fate = "served" | "built" | "moved";

export class Project {
  readonly files: SiteFiles;
  readonly server: Server;
  readonly isRepository: boolean;
  /** The folder is published as it is. Otherwise it is a source tree, though there may be sites inside it. */
  readonly isSite: boolean;
  /** Files may be added to it before it is used. */
  readonly mayGrow: boolean;
  readonly #builds = new BoundedCache<boolean>(10_000);
  #byStem: Map<string, string[]> | undefined;

  constructor(files: SiteFiles) {
    this.files = files;
    this.server = new Server(files);
    this.isRepository = this.#has("", REPOSITORY);
    this.isSite = !this.#hasBuild("") && this.#has("", this.isRepository ? HOME_PAGE : PAGE);
    this.mayGrow = !this.isSite || this.#has("", TOOLS);
  }

  #has(folder: string, name: RegExp): boolean {
    return [...this.files.entriesOf(folder).keys()].some((each) => name.test(each));
  }

  #hasBuild(folder: string): boolean {
    return this.#builds.get(folder, () => this.#has(folder, BUILD) && !this.files.entriesOf(folder).has(".nojekyll"));
  }

  hasHomePage(folder: string): boolean {
    const entries = this.files.entriesOf(folder);
    return entries.has("index.html") || entries.has("index.htm");
  }

  /** The nearest folder above a file that has a build. In a site, such a name is only a file that was copied along. */
  buildOf(file: string): string | undefined {
    return this.isSite ? undefined : ancestorsOf(parentOf(file)).find((folder) => this.#hasBuild(folder));
  }

  get hasBuild(): boolean {
    return !this.isSite && (this.#hasBuild("") || this.files.allPaths().some((path) => this.#hasBuild(parentOf(path))));
  }

  filesWithStem(stem: string): readonly string[] {
    if (this.#byStem === undefined) {
      this.#byStem = new Map();
      for (const path of this.files.allPaths()) {
        const key = stemOf(nameOf(path));
        if (!this.#byStem.get(key)?.push(path)) this.#byStem.set(key, [path]);
      }
    }
    return this.#byStem.get(stem) ?? [];
  }

  /** Whether a file is one that people write, and not one that is published or that a build has written. */
  isSource(file: string): boolean {
    return !this.isSite && !this.files.isIgnored(file);
  }

  isOwn(file: string): boolean {
    return !(this.isRepository && NOT_OWN.test(file) && this.isSource(file));
  }

  /** Whether a file is part of what is published as it is: a site, one inside a source tree, or what a build has written. */
  #isInSite(file: string): boolean {
    if (this.isSite) return true;
    const isUnderHome = ancestorsOf(parentOf(file)).some((folder) => this.hasHomePage(folder));
    return isUnderHome && (this.files.isIgnored(file) || (this.buildOf(file) === undefined && !SOURCES.test(file)));
  }

  fateOf(file: string, format: Format, hasFrontMatter: boolean): Fate {
    if (format === "markdown") {
      const build = this.buildOf(file);
      // Beside a build's configuration, names in capitals such as README.md are the repository's own pages.
      const isBuilt = build !== undefined && !(build === parentOf(file) && /^[A-Z_-]+\b/.test(nameOf(file)));
      if (isBuilt && INCLUDED.test(file.slice(build.length))) return "moved";
      return isBuilt || hasFrontMatter || file.endsWith(".mdx") ? "built" : "served";
    }
    if (format === "template") return "moved";
    if (this.#isInSite(file)) return "served";
    // A bundler reads a style sheet from anywhere, and other XML than a picture is a program's own.
    if (format === "css")
      return ancestorsOf(parentOf(file)).some((folder) => this.hasHomePage(folder)) ? "built" : "moved";
    if (format === "xml") return /\.(?:svg|xhtml)$/.test(file) ? "built" : "moved";
    if (SOURCES.test(file) && !this.hasHomePage(parentOf(file))) return "moved";
    return this.isRepository || this.buildOf(file) !== undefined || /(?:^|\/)fixtures\//.test(file)
      ? "built"
      : "served";
  }
}
