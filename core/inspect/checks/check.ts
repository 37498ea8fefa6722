import type { FindingEntry, FindingExample, Impact } from "../../findings/entry.ts";
import { finding } from "../../findings/finding.ts";
import type { HostAnalysis } from "../../host/analysis.ts";
import type { Guard } from "../../host/guard.ts";
import type { Span } from "../../span.ts";
import type { ValidationErrorType } from "../../whatwg/validation-errors.ts";
import type { LookUp } from "../absence.ts";
import { type Answer, restsOnAnswer } from "../answer.ts";
import type { Base } from "../base.ts";
import type { FindingCode } from "../catalog.ts";
import type { HostDanger } from "../differences/host.ts";
import type { Placement } from "../placement.ts";
import type { Reading } from "../read.ts";
import type { Components, Finding } from "../report.ts";
import type { Token } from "../secrets/token.ts";
import type { Unwrapped } from "../wrappers/unwrap.ts";

/** A link, and all that is known around it. */
export interface Context {
  readonly base: Base | null;
  readonly guard: Guard;
  /** The label of the document's encoding. */
  readonly encoding?: string | undefined;
  readonly text?: string | undefined;
  readonly placement?: Placement | undefined;
  readonly answer?: Answer | undefined;
  /** Given where the files of the link's site are at hand. */
  readonly lookUp?: LookUp | undefined;
  /** True for a domain from which the page loads many of its files. */
  readonly servesPage?: ((domain: string) => boolean) | undefined;
  /** True if the link would have inherited a part of its base that was left out for its length. */
  readonly missesBase?: (components: Components) => boolean;
}

/** What the checks look at. */
export interface Subject extends Context {
  readonly reading: Reading;
  readonly host: HostAnalysis | null;
  readonly hostDanger: HostDanger | null;
  /** What may be a secret, apart from a password before an "@". */
  readonly tokens: readonly Token[];
  /** The links inside this one, each judged. */
  readonly inner: readonly InnerLink[];
  /** True if there are more of those than the limits allow. */
  readonly innerCut: boolean;
}

/** A link inside another, with what was found in it. */
export interface InnerLink extends Unwrapped {
  readonly subject: Subject;
  readonly found: Findings;
}

/** A fault that another check would report again: a validation error, RFC 3986's rejection, or all of those. */
export type Symptom = ValidationErrorType | "rejection" | "syntax";

/** What a check found. One cause gives one finding, so it names the symptoms that it accounts for. */
export interface Hit {
  /** The consequence comes first. */
  readonly message: string;
  readonly span: Span;
  /** It is offered only if the repaired link proves to be free of this finding. */
  readonly fix?: string | undefined;
  /** In place of the entry's. */
  readonly impact?: Impact | undefined;
  readonly explains?: readonly Symptom[];
  /** The host that it is about, if that may not be the link's own. */
  readonly about?: string;
}

/** `punctuation` is what a bare link lacks. The others are parts of a `Subject`. */
export type Need = "punctuation" | "placement" | "text" | "query" | "inner" | "tokens" | "answer";

/** One kind of finding: its entry, and how to tell that a link has it. */
export interface Check<Code extends string> extends FindingEntry<Code> {
  /** A link without this cannot have the fault, and so skips the check. Leave it out when in doubt. */
  readonly needs?: Need;
  find(subject: Subject, found: Findings): Hit | null;
}

/** A check's file may export these as `cases`, and they are tested. Without a `base`, a case is on an https page. */
export interface Cases {
  /** Each with its fix, or null where none is clearly right. */
  readonly flagged: readonly (readonly [link: string | FindingExample, fix: string | null])[];
  /** Honest links that come close. */
  readonly quiet: readonly (string | FindingExample)[];
}

/** Passes on findings whose entries stand elsewhere: those of a host, of an inner link, and validation errors. */
export interface Relay {
  readonly needs?: Need;
  find(subject: Subject, found: Findings): undefined;
}

/** The findings of one link so far. */
export class Findings {
  readonly list: Finding[] = [];
  #explained: readonly Symptom[] = [];
  #hosts: Map<Finding, string> | undefined;

  readonly #idle: readonly Impact[];

  /** Findings of an `idle` impact are dropped, unless they rest on a server's answer. */
  constructor(idle: readonly Impact[] = []) {
    this.#idle = idle;
  }

  /** `about` is the host that the finding concerns, if that may not be the link's own. */
  add(found: Finding, explains?: readonly Symptom[], about?: string): void {
    if (this.#idle.length > 0 && this.#idle.includes(found.impact) && !restsOnAnswer(found.code)) return;
    this.list.push(found);
    if (about !== undefined) this.#hosts = (this.#hosts ?? new Map()).set(found, about);
    if (explains) this.#explained = [...this.#explained, ...explains];
  }

  addHit(entry: FindingEntry<FindingCode>, { message, span, fix, impact = entry.impact, explains, about }: Hit): void {
    const found = { ...finding(entry, message, span), impact };
    this.add(fix === undefined ? found : { ...found, fix }, explains, about);
  }

  /** Keeps later checks from reporting what does no harm in this place. */
  excuse(symptom: Symptom): void {
    this.#explained = [...this.#explained, symptom];
  }

  hostOf(found: Finding): string | undefined {
    return this.#hosts?.get(found);
  }

  has(code: FindingCode): boolean {
    return this.list.some((found) => found.code === code);
  }

  /** True once a cause has been named for which the link cannot work. */
  get broken(): boolean {
    return this.list.length > 0 && this.list.some(({ impact }) => impact === "broken");
  }

  explains(symptom: Symptom): boolean {
    return this.#explained.includes(symptom) || this.#explained.includes("syntax");
  }
}
