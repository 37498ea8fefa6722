// An expression can backtrack without end, and only a worker can be stopped. So the table never runs one itself.

/** Whether each text matches, or why that is not known. */
export type Answer = readonly boolean[] | string;

/** Runs an expression on texts, somewhere that it can do no harm. */
export type Runner = (source: string, texts: readonly string[]) => Promise<Answer>;

function syntaxProblem(source: string): string | null {
  try {
    new RegExp(source, "i");
    return null;
  } catch (error) {
    return `The search is not a valid regular expression (${String(error).split(": ").at(-1)}).`;
  }
}

/** What one expression has made of the table's texts so far. */
export class RegexSearch {
  readonly source: string;
  /** Why the search cannot be applied. */
  problem: string | null;
  #results = new Map<string, boolean | undefined>();
  #open: string[] = [];

  constructor(source: string) {
    this.source = source;
    this.problem = syntaxProblem(source);
  }

  /** The test for one pass over the rows. A text that was never tried does not match, until `run` has tried it. */
  newPass(): (text: string) => boolean {
    const earlier = this.#results;
    this.#results = new Map();
    this.#open = [];
    return (text) => {
      const result = earlier.get(text);
      if (result === undefined && !this.#results.has(text)) this.#open.push(text);
      this.#results.set(text, result);
      return result === true;
    };
  }

  /** Tries the texts that the last pass left open. False if there were none. */
  async run(runner: Runner): Promise<boolean> {
    const texts = this.#open.splice(0);
    if (texts.length === 0) return false;
    const answer = await runner(this.source, texts);
    if (typeof answer === "string") this.problem = answer;
    else for (const [index, text] of texts.entries()) this.#results.set(text, answer[index]);
    return true;
  }
}
