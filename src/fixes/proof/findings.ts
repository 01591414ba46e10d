import type ts from 'typescript';
import type { Fact, History } from './history.js';

/** After this many look-ups in one program, merging the files' lists costs less than asking each in turn. */
export const MERGE_AFTER = 400;

/** What the checker finds at some sites of a program. It is asked about a file only when the others do not settle it. */
export class Findings {
  readonly #history: History;
  #known: ReadonlySet<Fact>[];
  readonly #pending: (() => ReadonlySet<Fact>)[];
  #lookUps = 0;

  constructor(history: History, known: ReadonlySet<Fact>[], pending: (() => ReadonlySet<Fact>)[]) {
    [this.#history, this.#known, this.#pending] = [history, known, pending];
  }

  has(sought: ts.Node | string): boolean {
    const fact = typeof sought === 'string' ? sought : this.#history.idOf(sought);
    if (++this.#lookUps % MERGE_AFTER === 0 && this.#known.length > 1)
      this.#known = [new Set(this.#known.flatMap((facts) => [...facts]))];
    if (this.#known.some((facts) => facts.has(fact))) return true;
    while (this.#pending.length > 0) if (this.#advance().has(fact)) return true;
    return false;
  }

  /** The texts that were found, in all files. */
  texts(): string[] {
    while (this.#pending.length > 0) this.#advance();
    return [...new Set(this.#known.flatMap((facts) => [...facts].filter((fact) => typeof fact === 'string')))];
  }

  #advance(): ReadonlySet<Fact> {
    // A file stays pending if the checker throws.
    const facts = this.#pending.at(-1)?.() ?? new Set<Fact>();
    this.#pending.pop();
    if (facts.size > 0) this.#known.push(facts);
    return facts;
  }
}
