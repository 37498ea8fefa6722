import type { Batch, Position } from "@core/files";
import { baseFor, type Link } from "@core/links";
import { excerpt } from "@core/text";
import { create } from "zustand";
import { send } from "../table/client.ts";
import type { Reading, Source } from "./read.ts";

interface SourceState {
  readonly source: Source;
  readonly reading: boolean;
  /** The first few of what could not be read, and how many there are in all. */
  readonly problems: readonly string[];
  readonly problemCount: number;
  /** How many links there are, the first of them with its base, and whether a mail's senders were judged besides. */
  readonly count: number;
  readonly first: { readonly link: Link; readonly base: string } | null;
  readonly hasSenders: boolean;
}

const MOST_PROBLEMS = 5;

const NOTHING = { problems: [], problemCount: 0, count: 0, first: null, hasSenders: false };

export const useSource = create<SourceState>(() => ({
  source: { text: "", html: "", files: [], address: "", encoding: "", format: "" },
  reading: false,
  ...NOTHING,
}));

let reader: Worker | undefined;
/** Each batch is a document to the table. A link's id is its index in the batch. */
let documents: { name: string; positions: Position[] }[] = [];

function describePlace(name: string, { line, column }: Position): string {
  return name === "" ? `line ${line}, column ${column}` : `${excerpt(name, 40)}:${line}:${column}`;
}

export function placeOf(document: number, id: number): string {
  const { name = "", positions = [] } = documents[document] ?? {};
  const position = positions[id];
  return position ? describePlace(name, position) : "";
}

function addProblems(found: readonly string[]): void {
  if (found.length === 0) return;
  useSource.setState(({ problems, problemCount }) => ({
    problems: [...problems, ...found].slice(0, MOST_PROBLEMS),
    problemCount: problemCount + found.length,
  }));
}

function receive({ data: reading }: MessageEvent<Reading | null>): void {
  if (reading === null) useSource.setState({ reading: false });
  else if ("problem" in reading) addProblems([reading.problem]);
  else addBatch(reading.name, reading.batch);
}

function addBatch(name: string, batch: Batch): void {
  const document = documents.push({ name, positions: batch.links.map(({ line, column }) => ({ line, column })) }) - 1;
  send({ type: "document", document, context: batch.context, top: document === 0 });
  send({ type: "links", document, added: batch.links.map((link, id) => ({ ...link, id })), removed: [] });
  const links = batch.links.filter(({ mail }) => mail === undefined);
  useSource.setState(({ count, first, hasSenders }) => ({
    count: count + links.length,
    first: first ?? (links[0] ? { link: links[0], base: baseFor(links[0], batch.context) } : null),
    hasSenders: hasSenders || links.length < batch.links.length,
  }));
  addProblems(batch.problems.map((problem) => `${describePlace(name, problem)}: ${problem.message}`));
}

/** Changes what is read, and reads it again from the start. */
export function changeSource(patch: Partial<Source>): void {
  const { source: before, reading } = useSource.getState();
  const source = { ...before, ...patch };
  if (reading || reader === undefined) {
    reader?.terminate();
    reader = new Worker(new URL("./reader.ts", import.meta.url), { type: "module" });
    reader.addEventListener("message", receive);
    reader.addEventListener("error", () => {
      addProblems(["The reader hit an error, so this list may be incomplete."]);
      useSource.setState({ reading: false });
    });
  }
  for (const document of documents.keys()) send({ type: "drop", document });
  send({ type: "select", key: null });
  documents = [];
  useSource.setState({ source, reading: true, ...NOTHING });
  reader.postMessage(source);
}
