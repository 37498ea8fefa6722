import { assertString } from "../../arguments.ts";
import { NODE_INSPECT, type NodeInspect } from "../../node-log.ts";
import { checkComponent } from "../../rfc3986/grammar.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import { percentDecode } from "../../text/percent.ts";
import type { Url } from "../../whatwg/url.ts";
import { assertComponent } from "../build/component.ts";
import { assertFields } from "../fields.ts";
import { pathOf, withPath } from "./apply.ts";
import { encodeSegment, joinSegments, segmentsOf, walk, withoutTrailingSlash } from "./segments.ts";

export interface JoinOptions {
  /** With true, the path that is joined to counts as the root. Default: false. */
  readonly confine?: boolean;
}

/** An immutable path. Segments go in and come out decoded, and those that are not touched keep their bytes. */
export class Path {
  #text: string;
  #segments: readonly string[] | undefined;

  /** Takes an encoded path. Throws InvalidUriError. */
  constructor(path = "") {
    assertComponent("path", path);
    this.#text = path;
  }

  /** As the constructor, with null in place of an error. */
  static parse(path: string): Path | null {
    assertString(path, "path");
    return checkComponent("path", path) === null ? Path.#of(path) : null;
  }

  /** The path that the link's getter gives. That of a Url may hold characters which the constructor refuses. */
  static from(link: Uri | Url): Path {
    return Path.#of(pathOf(link));
  }

  static #of(text: string): Path {
    const path = new Path();
    path.#text = text;
    return path;
  }

  #with(segments: readonly string[]): Path {
    return Path.#of(joinSegments(segments, this.absolute));
  }

  get absolute(): boolean {
    return this.#text.startsWith("/");
  }

  /** A trailing slash makes an empty last one. Bytes that are not UTF-8 read as U+FFFD. */
  get segments(): readonly string[] {
    this.#segments ??= Object.freeze(segmentsOf(this.#text).map(percentDecode));
    return this.#segments;
  }

  /** The path without its last segment. It stays encoded, or "%2F" would turn into a slash. */
  get dirname(): string {
    return this.withoutLast().#text;
  }

  /** The last segment. */
  get basename(): string {
    return percentDecode(this.#text.slice(this.#text.lastIndexOf("/") + 1));
  }

  /** What follows the last dot of the basename. Leading dots belong to the name. */
  get extension(): string | null {
    const name = this.basename.replace(/^\.+/, "");
    const dot = name.lastIndexOf(".");
    return dot < 0 ? null : name.slice(dot + 1);
  }

  withAppended(...segments: string[]): Path {
    if (segments.length === 0) return this;
    return this.#with([...withoutTrailingSlash(segmentsOf(this.#text)), ...segments.map(encodeSegment)]);
  }

  withPrepended(...segments: string[]): Path {
    return this.#with([...segments.map(encodeSegment), ...segmentsOf(this.#text)]);
  }

  withLast(segment: string): Path {
    return this.#with([...segmentsOf(this.#text).slice(0, -1), encodeSegment(segment)]);
  }

  withoutLast(): Path {
    return this.#with(segmentsOf(this.#text).slice(0, -1));
  }

  /** Follows an encoded path from this one, as from a directory. Throws RangeError if it climbs above the root. */
  join(path: string | Path, options: JoinOptions = {}): Path {
    assertFields(options, "options", "confine");
    const steps = segmentsOf((path instanceof Path ? path : new Path(path)).#text);
    const own = walk([], segmentsOf(this.#text), 0);
    if (steps.length === 0) return this.#with(own);
    const start = withoutTrailingSlash(own);
    // Empty steps are left out, so that no "//" can arise and be taken for an authority.
    const named = steps.filter((step, index) => step !== "" || index === steps.length - 1);
    return this.#with(walk(start, named, options.confine ? start.length : 0));
  }

  /** A copy of the link with this path. After a host, it gains a leading "/" if it has none. */
  applyTo<Link extends Uri | Url>(link: Link): Link {
    return withPath(link, this.#text);
  }

  /** The encoded path. */
  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }

  [NODE_INSPECT](_depth: number, options: unknown, inspect: NodeInspect): string {
    return `Path ${inspect(this.#text, options)}`;
  }
}
