import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import { MAX_KEPT_TEXT } from '../knowledge/limits.js';

/** A tree takes about this many times the memory of its text. */
const TREE_TO_TEXT = 30;
/** Trees are kept in at most one part in this many of the heap. */
const HEAP_SHARE = 4;

/**
 * How much of other files is kept between lints, in characters of parsed text. The limit starts low, and rises where
 * forgetting would only mean parsing the same files again.
 */
export class Budget {
  #limit = MAX_KEPT_TEXT;
  #kept = 0;
  #keptBeforeLint = 0;
  #repeated = 0;
  readonly #parsed = new Set<string>();

  addText(length: number): void {
    this.#kept += length / TREE_TO_TEXT;
  }

  addTree(path: string, length: number): void {
    this.#kept += length;
    if (this.#parsed.has(path)) this.#repeated += length;
    this.#parsed.add(path);
  }

  /** Asked as a lint starts. If the answer is yes, all files count as forgotten. */
  mustForget(): boolean {
    const needed = Math.max(this.#kept - this.#keptBeforeLint, this.#repeated);
    if (this.#kept > this.#limit && needed > this.#kept / 2) this.#limit = Math.min(this.#kept * 2, ceiling());
    const isOver = this.#kept > this.#limit;
    if (isOver) this.#kept = this.#repeated = 0;
    this.#keptBeforeLint = this.#kept;
    return isOver;
  }

  /** Says that all files were forgotten because one changed, so that parsing them again is no sign of a low limit. */
  reset(): void {
    this.#kept = this.#keptBeforeLint = this.#repeated = 0;
    this.#parsed.clear();
  }
}

function ceiling(): number {
  const v8 = createRequire(import.meta.url)('node:v8') as typeof V8;
  return Math.max(MAX_KEPT_TEXT, v8.getHeapStatistics().heap_size_limit / HEAP_SHARE / TREE_TO_TEXT);
}
