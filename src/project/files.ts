// The other files that questions have reached. What is known of one rests on those that it imports, so when any of them
// changes, all are forgotten together.
import { Budget } from './budget.js';
import { Snapshot } from './disk.js';
import { parse, type ParsedFile } from './parse.js';
import { forgetResolutions, resolve } from './resolve.js';
import { isDeeperThan } from './tree.js';

/** The imports of one file that were asked about, each with the path that it led to. */
export class Links {
  readonly #from: string;
  readonly #targets = new Map<string, string | undefined>();

  constructor(from: string) {
    this.#from = from;
  }

  follow(specifier: string): string | undefined {
    refresh();
    if (this.#targets.has(specifier)) return this.#targets.get(specifier);
    let target = resolve(this.#from, specifier);
    // The file may be newer than what the resolver has seen of its folder.
    if (target === undefined && specifier.startsWith('.')) {
      forgetResolutions();
      target = resolve(this.#from, specifier);
    }
    this.#targets.set(specifier, target);
    return target;
  }

  /** A relative import of a file that still exists moves only if a file of the same name appears beside it. */
  haveMoved(isThorough: boolean): boolean {
    for (const [specifier, target] of this.#targets) {
      const isSettled = !isThorough && target !== undefined && specifier.startsWith('.');
      if (!isSettled && resolve(this.#from, specifier) !== target) return true;
    }
    return false;
  }
}

/** A file that imports others. */
export interface Importer {
  readonly path: string;
  readonly links: Links;
}

export class ProjectFile extends Snapshot implements Importer {
  readonly links = new Links(this.path);
  #parsed: ParsedFile | null | undefined;

  parse(): ParsedFile | undefined {
    if (this.#parsed === undefined) {
      this.#parsed = (this.text === undefined ? undefined : parse(this.path, this.text)) ?? null;
      if (this.#parsed) budget.addTree(this.path, this.#parsed.text.length);
    }
    return this.#parsed ?? undefined;
  }

  hasTreeDeeperThan(limit: number): boolean {
    return !!this.#parsed && isDeeperThan(limit, this.#parsed.ast, this.#parsed.visitorKeys);
  }
}

/** Up to this many files are compared with the disk at every lint. */
const FEW_FILES = 32;
/** In a run over many files, comparing all of them takes at most one part in this many of the time. */
const CHECK_SHARE = 200;

const files = new Map<string, ProjectFile>();
/** The files that were linted since the last full check. */
const linted = new Set<string>();
/** The files that this lint has compared with the disk. */
const checked = new Set<ProjectFile>();
const budget = new Budget();
let nextCheck = 0;
let pending: 'new file' | 'same file' | undefined;

/** Says that a lint starts. Nothing is read until it asks for another file. */
export function beginLint(path: string): void {
  if (linted.size > 10_000) linted.clear();
  pending = pending === 'same file' || linted.has(path) ? 'same file' : 'new file';
  linted.add(path);
}

/** An editor lints one file again and again, and gets a full check each time. */
export function refresh(): void {
  if (!pending) return;
  const start = performance.now();
  const isDue = start >= nextCheck;
  const isFull = pending === 'same file' || isDue;
  pending = undefined;
  checked.clear();
  if (budget.mustForget()) files.clear();
  if (isFull) forgetResolutions();
  if (!isFull && files.size > FEW_FILES) return;
  for (const file of files.values()) {
    checked.add(file);
    if (file.hasChanged() || (isFull && file.links.haveMoved(isDue || files.size <= FEW_FILES))) forgetFiles();
  }
  const end = performance.now();
  if (isDue) nextCheck = end + Math.max(end - start, 1) * CHECK_SHARE;
}

function forgetFiles(): void {
  files.clear();
  budget.reset();
}

export function hasTreeDeeperThan(limit: number): boolean {
  return [...files.values()].some((file) => file.hasTreeDeeperThan(limit));
}

export function openFile(path: string): ProjectFile {
  refresh();
  let file = files.get(path);
  if (file && !checked.has(file) && file.hasChanged()) {
    forgetFiles();
    file = undefined;
  }
  if (!file) {
    files.set(path, (file = new ProjectFile(path)));
    budget.addText(path.length + (file.text?.length ?? 0));
  }
  checked.add(file);
  return file;
}
