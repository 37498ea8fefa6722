// Judges the imitations, and prints the shares that were named rightly.
import { analyzeHost, type HostAnalysis, inspect } from "../../core/index.ts";
import type { Verdicts } from "./browsers.ts";
import type { Imitation } from "./imitations.ts";
import { printTable, share } from "./table.ts";

export interface Trial extends Imitation {
  /** The font or list that its letters came from. */
  readonly source: string;
  /** What Hrefscope says of it: the domain it imitates, or else the risk. */
  readonly verdict: string | undefined;
  /** True if the browsers are asked about it too. */
  readonly asked: boolean;
}

const verdictOf = (host: HostAnalysis | null) => host?.imitates ?? host?.risk;

export const judgeByList = ({ ascii }: Imitation) => verdictOf(analyzeHost(ascii));

/** Both ways of naming the domain must agree. */
export function judgeByPage({ ascii, unicode, target }: Imitation): string | undefined {
  const onPage = verdictOf(inspect(`https://${unicode}/login`, { base: `https://www.${target}/` }).host);
  return onPage === target ? verdictOf(analyzeHost(ascii, { protect: [target] })) : onPage;
}

export const isRight = ({ verdict, target }: Trial) => verdict === target;

export function printByKind(title: string, all: readonly Trial[], browsers: readonly Verdicts[]): void {
  const sampleOf = (trials: readonly Trial[]) => trials.filter(({ asked }) => asked);
  const row = (label: string, belongs: (trial: Trial) => boolean) => {
    const trials = all.filter(belongs);
    return [
      label,
      share(trials, isRight),
      share(sampleOf(trials), isRight),
      ...browsers.map(({ punycode }) => share(sampleOf(trials), ({ ascii }) => punycode.has(ascii))),
    ];
  };
  const kinds = [...new Set(all.map(({ kind }) => kind))];
  const ours = [`Hrefscope, all ${all.length}`, `Hrefscope, ${sampleOf(all).length} asked`];
  printTable([
    [title, ...ours, ...browsers.map(({ browser }) => browser)],
    ...kinds.map((kind) => row(kind, (trial) => trial.kind === kind)),
    row("All internationalized", ({ ascii, unicode }) => ascii !== unicode),
    row("All", () => true),
  ]);
}

export function printBySource(sets: Readonly<Record<string, readonly Trial[]>>, sources: readonly string[]): void {
  const cells = (source: string) =>
    Object.values(sets).map((all) =>
      share(
        all.filter((trial) => trial.source === source),
        isRight,
      ),
    );
  printTable([["Letters from", ...Object.keys(sets)], ...sources.map((source) => [source, ...cells(source)])]);
}
