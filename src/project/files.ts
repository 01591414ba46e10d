// The other files that questions have reached. What is known of one rests on those that it imports, so when any of them
// changes, all are forgotten together.
import { FEW_FILES, MAX_FILE_SIZE } from '../knowledge/limits.js';
import { snapshotOf, type Snapshot } from './disk.js';
import { parse, type ParsedFile } from './parse.js';
import { forgetResolutions, resolve } from './resolve.js';
import { store } from './store.js';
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

export class ProjectFile implements Importer {
  readonly path: string;
  readonly snapshot: Snapshot;
  /** Absent if the file cannot be read, or is too large to follow. */
  readonly text: string | undefined;
  readonly links: Links;
  #parsed: ParsedFile | null | undefined;

  constructor(path: string) {
    this.path = path;
    this.snapshot = snapshotOf(path);
    this.text = this.snapshot.size > MAX_FILE_SIZE ? undefined : this.snapshot.text;
    this.links = new Links(path);
  }

  parse(): ParsedFile | undefined {
    if (this.#parsed === undefined) {
      this.#parsed = (this.text === undefined ? undefined : parse(this.path, this.text)) ?? null;
      if (this.#parsed) store.imported.budget.addTree(this.path, this.#parsed.text.length);
    }
    return this.#parsed ?? undefined;
  }

  hasTreeDeeperThan(limit: number): boolean {
    return !!this.#parsed && isDeeperThan(limit, this.#parsed.ast, this.#parsed.visitorKeys);
  }
}

/** Says that a lint starts. Nothing is read until it asks for another file. */
export function beginLint(path: string, text: string): void {
  store.rounds.beginLint(path, text);
  store.imported.isPending = true;
}

/** Catches up with the disk, if this lint has to. */
export function refresh(): void {
  const { imported, rounds } = store;
  const { files, checked, budget, round } = imported;
  if (!imported.isPending) return;
  imported.isPending = false;
  checked.clear();
  if (budget.mustForget()) files.clear();
  if (!rounds.isDue(round, files.size)) return;
  imported.round = rounds.current;
  const isNewRound = round !== rounds.current;
  if (isNewRound) forgetResolutions();
  const isThorough = rounds.current.isThorough || files.size <= FEW_FILES;
  for (const file of files.values()) {
    checked.add(file);
    if (file.snapshot.hasChanged() || (isNewRound && file.links.haveMoved(isThorough))) forgetFiles();
  }
}

function forgetFiles(): void {
  store.imported.files.clear();
  store.imported.budget.reset();
}

export function hasTreeDeeperThan(limit: number): boolean {
  return [...store.imported.files.values()].some((file) => file.hasTreeDeeperThan(limit));
}

export function openFile(path: string): ProjectFile {
  refresh();
  const { files, checked, budget } = store.imported;
  let file = files.get(path);
  if (file && !checked.has(file) && file.snapshot.hasChanged()) {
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
