import type { Uses } from './code-uses.js';
import { contentsOf } from './contents.js';
import { stampOf, type Stamp } from './disk.js';
import { usesIn } from './file-uses.js';
import { MAX_TOTAL_BYTES } from './limits.js';
import { Listing, type ListedFile } from './listing.js';

/** The files that a question is about. The workspace reads them once in a round for each such object. */
export type Selection = (file: ListedFile) => boolean;

/** What is known of one version of a file. */
interface Reading {
  file: ListedFile;
  readonly stamp: Stamp;
  round: number;
  size: number;
  state?: 'irrelevant' | 'unreadable';
  /** Its entries in the index, once they are made. */
  keys?: readonly string[];
  /** Whether it holds each of the latest patterns that were searched for. */
  searches?: Map<string, boolean>;
}

const MAX_SEARCHES = 16;

/** The names that the files under one root use. Nothing is read until it is asked about. */
export class Workspace {
  readonly #listing: Listing;
  readonly #readings = new Map<string, Reading>();
  /** The files that make each use of each name. */
  readonly #users = new Map<string, Set<Reading>>();
  #round = 0;
  #files: readonly ListedFile[] | undefined;
  #indexed = new WeakMap<Selection, boolean>();

  constructor(root: string) {
    this.#listing = new Listing(root);
  }

  /** Catches up with the disk, unless it has in this round. */
  enter(round: number): this {
    if (round === this.#round) return this;
    this.#round = round;
    this.#indexed = new WeakMap();
    const files = this.#listing.list();
    if (files === this.#files) return this;
    this.#files = files;
    const listed = new Set(files?.map(({ path }) => path));
    for (const [path, reading] of this.#readings) if (!listed.has(path)) this.#forget(reading);
    return this;
  }

  /** Whether a selected file makes a use of a name. `undefined` if none is known to, and not all could be read. */
  has(use: keyof Uses, name: string, selection: Selection): boolean | undefined {
    let isComplete = this.#indexed.get(selection);
    if (isComplete === undefined) {
      const isCode: Selection = (file) => file.kind !== 'other' && selection(file);
      isComplete = this.#some(isCode, (reading) => this.#index(reading)) === false;
      this.#indexed.set(selection, isComplete);
    }
    for (const { file } of this.#users.get(`${use} ${name}`) ?? []) if (selection(file)) return true;
    return isComplete ? false : undefined;
  }

  /** The same for a pattern, in text of any kind. Few names are ever searched for, so there is no index of them. */
  matches(pattern: RegExp, selection: Selection): boolean | undefined {
    return this.#some(selection, (reading) => {
      const searches = (reading.searches ??= new Map<string, boolean>());
      let isFound = searches.get(pattern.source);
      if (isFound === undefined) {
        if (searches.size >= MAX_SEARCHES) searches.clear();
        searches.set(pattern.source, (isFound = pattern.test(textOf(reading))));
      }
      return isFound;
    });
  }

  #some(selection: Selection, test: (reading: Reading) => boolean): boolean | undefined {
    let isComplete = this.#files !== undefined;
    let size = 0;
    for (const file of this.#files ?? []) {
      if (!selection(file)) continue;
      const reading = this.#current(file);
      if (!reading.state && test(reading)) return true;
      if (reading.state === 'unreadable') isComplete = false;
      if ((size += reading.size) > MAX_TOTAL_BYTES) return undefined;
    }
    return isComplete ? false : undefined;
  }

  #current(file: ListedFile): Reading {
    const known = this.#readings.get(file.path);
    // Build output stays build output. It is looked at again only when its folder is listed again.
    if (known && (known.round === this.#round || (known.state === 'irrelevant' && known.file === file))) return known;
    const stamp = stampOf(file.path);
    if (known?.stamp === stamp) return Object.assign(known, { file, round: this.#round });
    if (known) this.#forget(known);
    const reading = { file, stamp, round: this.#round, size: 0 };
    this.#readings.set(file.path, reading);
    return reading;
  }

  #index(reading: Reading): false {
    if (reading.keys) return false;
    const uses = usesIn(reading.file.kind, textOf(reading));
    // Joining copies a name. A slice would keep the whole text of its file alive.
    reading.keys = (Object.keys(uses) as (keyof Uses)[]).flatMap((use) =>
      Array.from(uses[use], (name) => [use, name].join(' ')),
    );
    for (const key of reading.keys) this.#users.set(key, (this.#users.get(key) ?? new Set<Reading>()).add(reading));
    return false;
  }

  #forget(reading: Reading): void {
    this.#readings.delete(reading.file.path);
    for (const key of reading.keys ?? []) {
      const users = this.#users.get(key);
      if (users?.delete(reading) && users.size === 0) this.#users.delete(key);
    }
  }
}

function textOf(reading: Reading): string {
  const contents = contentsOf(reading.file);
  if (typeof contents === 'string') {
    reading.state = contents;
    return '';
  }
  reading.size = contents.text.length;
  return contents.text;
}
