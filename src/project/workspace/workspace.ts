import { dirname } from 'node:path';
import { MAX_TOTAL_BYTES } from '../../knowledge/limits.js';
import { snapshotOf, type Snapshot } from '../disk.js';
import { forgetResolutions } from '../resolve.js';
import type { Round } from '../rounds.js';
import { store } from '../store.js';
import { contentsOf } from './contents.js';
import { leadsTo } from './ignores.js';
import { Listing, type ListedFile } from './listing.js';
import { WordIndex } from './words.js';

/** One version of a script, a template or a config. What is worked out from it can be kept by this object. */
export interface WorkspaceFile extends ListedFile {
  readonly text: string;
}

interface Reading {
  /** Not kept of a file that is irrelevant. */
  readonly snapshot: Snapshot | undefined;
  readonly listed: ListedFile;
  readonly file: WorkspaceFile | 'irrelevant' | 'unreadable';
}

/** The code under one root, as it was at the start of the round. */
export class Workspace {
  readonly root: string;
  readonly #listing: Listing;
  readonly #readings = new Map<string, Reading>();
  #listed: readonly ListedFile[] | undefined;
  #words = new WordIndex<WorkspaceFile>();
  /** Older versions of files, which the index of words still lists. */
  #outdated = new Set<WorkspaceFile>();
  #round: Round | undefined;
  #version = {};
  #gap: string | undefined;

  constructor(root: string) {
    this.root = root;
    this.#listing = new Listing(root);
  }

  /** A new object whenever a file has changed. */
  get version(): object {
    return this.#version;
  }

  /** A file that could not be read, or the root if the workspace is too large. */
  get gap(): string | undefined {
    return this.#gap;
  }

  /** Catches up with the disk, if this lint has to. */
  enter(): this {
    if (!store.rounds.isDue(this.#round, this.#readings.size + this.#listing.folderCount)) return this;
    this.#round = store.rounds.current;
    const listed = this.#listing.list();
    if (listed !== this.#listed) {
      const paths = new Set(listed?.map(({ path }) => path));
      for (const path of this.#readings.keys()) if (!paths.has(path)) this.#replace(path, undefined);
    }
    this.#listed = listed;
    this.#gap = listed ? this.#readAll(listed) : this.root;
    if (this.#outdated.size > this.#readings.size) this.#indexAnew();
    return this;
  }

  file(path: string): WorkspaceFile | undefined {
    const file = this.#readings.get(path)?.file;
    return typeof file === 'object' ? file : undefined;
  }

  /** Whether a file lies in a folder that is listed, and not in one that is ignored. */
  reaches(file: string): boolean {
    return this.#readings.has(file) || leadsTo(this.root, dirname(file));
  }

  listFiles(): WorkspaceFile[] {
    return [...this.#readings.keys()].flatMap((path) => this.file(path) ?? []);
  }

  /** The scripts and templates, or else the configs, that may hold a word. */
  filesWith(word: string, areConfigs = false): readonly WorkspaceFile[] {
    return this.#words
      .filesWith(word)
      .filter((file) => (file.kind === 'config') === areConfigs && !this.#outdated.has(file));
  }

  /** Whether another file of any kind holds a pattern. `undefined` if none is known to, and not all could be read. */
  matches(pattern: RegExp, except: string): boolean | undefined {
    let isComplete = this.#gap === undefined;
    let size = 0;
    for (const listed of this.#listed ?? []) {
      if (listed.path === except) continue;
      const contents =
        listed.kind === 'other'
          ? contentsOf(snapshotOf(listed.path), listed.kind)
          : this.#readings.get(listed.path)?.file;
      if (contents === 'unreadable') isComplete = false;
      if (typeof contents !== 'object') continue;
      if (pattern.test(contents.text)) return true;
      if ((size += contents.text.length) > MAX_TOTAL_BYTES) return undefined;
    }
    return isComplete ? false : undefined;
  }

  #readAll(all: readonly ListedFile[]): string | undefined {
    let gap: string | undefined;
    let size = 0;
    for (const listed of all) {
      const file = listed.kind === 'other' ? 'irrelevant' : this.#read(listed);
      if (file === 'unreadable') gap ??= listed.path;
      else if (file !== 'irrelevant' && (size += file.text.length) > MAX_TOTAL_BYTES) return this.root;
    }
    return gap;
  }

  #read(listed: ListedFile): Reading['file'] {
    const known = this.#readings.get(listed.path);
    // Build output stays build output. It is looked at again only when its folder is listed again.
    if (known?.file === 'irrelevant' && known.listed === listed) return known.file;
    if (typeof known?.file === 'object' && !known.snapshot?.hasChanged()) return known.file;
    const snapshot = snapshotOf(listed.path);
    const contents = contentsOf(snapshot, listed.kind);
    const file = typeof contents === 'object' ? { ...listed, text: contents.text } : contents;
    const reading = { snapshot: file === 'irrelevant' ? undefined : snapshot, listed, file };
    if (file === known?.file) this.#readings.set(listed.path, reading);
    else this.#replace(listed.path, reading);
    return file;
  }

  #replace(path: string, reading: Reading | undefined): void {
    const old = this.file(path);
    if (old) this.#outdated.add(old);
    if (reading) this.#readings.set(path, reading);
    else this.#readings.delete(path);
    if (typeof reading?.file === 'object') this.#words.add(reading.file, reading.file.text);
    this.#version = {};
    // An import may now mean another file.
    if (!old || !reading || old.kind === 'config') forgetResolutions();
  }

  #indexAnew(): void {
    this.#words = new WordIndex();
    this.#outdated = new Set();
    for (const file of this.listFiles()) this.#words.add(file, file.text);
  }
}
