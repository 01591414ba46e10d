// When to look at the disk again. An editor must see a saved file at its next lint, and a run over thousands of files
// must not check all of them for each. So what was read holds for a round, and one run is a few rounds.
import {
  FEW_FILES,
  MAX_IDLE_TIME,
  MIN_ROUND_TIME,
  ROUND_TIME_PER_CHECK,
  ROUND_TIME_PER_TRIP,
} from '../knowledge/limits.js';

export class Round {
  /** The round before it ran out of time, so this one can afford checks that seldom find anything. */
  readonly isThorough: boolean;
  readonly #linted = new Set<string>();
  readonly #start = performance.now();
  #checks = 0;
  #trips = 0;

  constructor(isThorough: boolean) {
    this.isThorough = isThorough;
  }

  countCheck(): void {
    this.#checks++;
  }

  countTrip(): void {
    this.#trips++;
  }

  countLint(file: string): void {
    this.#linted.add(file);
  }

  hasLinted(file: string): boolean {
    return this.#linted.has(file);
  }

  get isCheap(): boolean {
    return this.#checks <= FEW_FILES;
  }

  hasExpired(): boolean {
    const earned = this.#checks * ROUND_TIME_PER_CHECK + this.#trips * ROUND_TIME_PER_TRIP;
    return performance.now() - this.#start > Math.max(MIN_ROUND_TIME, earned);
  }
}

export class Rounds {
  #current = new Round(true);
  /** The latest lint, until the caller yields. */
  #running: { readonly file: string; readonly text: string } | undefined;
  #idleTime = 0;

  get current(): Round {
    return this.#current;
  }

  /** Starts a new round if this lint needs one. */
  beginLint(file: string, text: string): void {
    // `--fix` lints a file again at once with its new text, and writes nothing before the end of the run.
    const isFixPass = this.#running?.file === file && this.#running.text !== text;
    if (!this.#running) queueMicrotask(() => (this.#running = undefined));
    this.#running = { file, text };

    const { idle } = performance.eventLoopUtilization();
    const hasWaited = idle - this.#idleTime > MAX_IDLE_TIME;
    this.#idleTime = idle;

    const hasExpired = this.#current.hasExpired();
    const isRepeat = this.#current.hasLinted(file) && (this.#current.isCheap || !isFixPass);
    if (hasExpired || hasWaited || isRepeat) this.#current = new Round(hasExpired);
    this.#current.countLint(file);
  }

  /** Whether so many files, last compared with the disk in that round, are to be compared for this lint. */
  isDue(last: Round | undefined, count: number): boolean {
    return last !== this.#current || count <= FEW_FILES;
  }
}
