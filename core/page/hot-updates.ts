import type { Exchange } from "../links/network/exchange.ts";

/** Vite loads an edited module under its old path, with the time of the edit. */
const EDITED = /[?&]t=\d{13}(?:&|$)/;

/** Turbopack sends an edited module over its socket, and runs it under its chunk's address with the module's id. */
const MODULE = /^http.*\.js\?id=%255B.*\)$/;

/** True for a page, a script or a sheet, which are loaded again after an edit. */
export const mayFollowEdit = ({ url, kind }: Exchange) =>
  /^(?:document|script|stylesheet)$/.test(kind) || EDITED.test(url);

const pathOf = (url: string) => url.split("?", 1)[0] ?? "";

/** Which scripts a dev server has replaced while the page stayed. */
export class HotUpdates {
  /** By a script's address without its query: its latest version, and since when that runs. */
  readonly #latest = new Map<string, { url: string; since: number }>();
  readonly #modules = new Map<string, { code: string; since: number }>();

  note({ url, kind, started = 0 }: Exchange): void {
    if (kind === "script" && EDITED.test(url) && started >= (this.#latest.get(pathOf(url))?.since ?? 0))
      this.#latest.set(pathOf(url), { url, since: started });
  }

  /** True for a script that came without a request, and whose code `noteModule` needs. */
  isModule(url: string): boolean {
    return MODULE.test(url);
  }

  noteModule(url: string, code: string, since: number): void {
    this.#modules.set(url, { code, since });
  }

  /** True for a request that was made by code which no longer runs. If its cause is still there, the new code asks again. */
  hasReplaced({ url: requested, stack = [], started = 0 }: Exchange): boolean {
    const path = pathOf(requested).replace(/^\w+:\/\/[^/]*/, "");
    return stack.some(({ url, name }) => {
      const latest = this.#latest.get(pathOf(url));
      if (latest !== undefined && latest.url !== url && latest.since > started) return true;
      // A chunk holds many modules, so the function's name has to tell which one made the request.
      return [...this.#modules].some(
        ([module, { code, since }]) =>
          pathOf(module) === pathOf(url) && since > started && name && code.includes(name) && !code.includes(path),
      );
    });
  }
}
