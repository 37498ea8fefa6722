// Adds up the pieces of a scan.
import type { NotCheckedReason } from "../../inspect/absence.ts";
import { type Baseline, isGone, type KnownFinding, nameIn, summed, writeBaseline } from "./baseline.ts";
import { Causes } from "./causes.ts";
import { type Counts, noCounts, type Piece } from "./piece.ts";

const without = (entries: readonly KnownFinding[], others: readonly KnownFinding[]) =>
  summed([...entries, ...others.map((entry) => ({ ...entry, count: -entry.count }))]);

export class Totals {
  readonly counts = noCounts();
  readonly reasons = new Map<NotCheckedReason, number>();
  /** For each reason, an example from each entry. */
  readonly passedOver = new Map<string, string[]>();
  unreadable = 0;
  readonly #paths: readonly string[];
  readonly #baseline: Baseline | undefined;
  readonly #causes = new Causes();
  readonly #hints: string[] = [];
  readonly #accepted: KnownFinding[] = [];
  /** By their names in the baseline. */
  readonly #isWhole = new Map<string, boolean>();

  constructor(paths: readonly string[], baseline: Baseline | undefined) {
    this.#paths = paths;
    this.#baseline = baseline;
  }

  add({ job, counts, reasons, findings, accepted, problems, hints, passedOver }: Piece): void {
    for (const key of Object.keys(counts) as (keyof Counts)[]) this.counts[key] += counts[key];
    for (const [reason, count] of Object.entries(reasons) as [NotCheckedReason, number][])
      this.reasons.set(reason, (this.reasons.get(reason) ?? 0) + count);
    for (const [reason, example] of passedOver)
      if (!this.passedOver.get(reason)?.push(example)) this.passedOver.set(reason, [example]);
    this.unreadable += problems.length;
    this.#hints.push(...hints);
    for (const found of findings) this.#causes.add(found);
    if (!this.#baseline) return;
    for (const entry of accepted.length > 0 ? structuredClone(accepted) : []) this.#accepted.push(entry);
    const name = nameIn(this.#baseline, job.file);
    if (problems.length > 0) this.#isWhole.set(name, false);
    else if (counts.files > 0 && !this.#isWhole.has(name)) this.#isWhole.set(name, true);
  }

  get hints(): string[] {
    return [...this.#hints, ...this.#causes.hints];
  }

  /** The entries of the files that this scan speaks for, having read them whole or found them gone; or the others. */
  #entries(spokenFor: boolean): KnownFinding[] {
    const baseline = this.#baseline;
    const speaksFor = (name: string) =>
      Boolean(baseline && (this.#isWhole.get(name) || isGone(baseline, name, this.#paths)));
    return [...(baseline?.byFile ?? [])].flatMap(([name, entries]) => (speaksFor(name) === spokenFor ? entries : []));
  }

  /** What the baseline has, and the files no longer do. */
  get fixed(): KnownFinding[] {
    return without(this.#entries(true), this.#accepted);
  }

  /** Writes what was found, and keeps what the baseline says of files that were not read whole. Returns the entries that are new. */
  updateBaseline(baseline: Baseline): KnownFinding[] {
    writeBaseline(baseline.path, summed([...this.#accepted, ...without(this.#entries(false), this.#accepted)]));
    return without(this.#accepted, [...baseline.byFile.values()].flat());
  }
}
