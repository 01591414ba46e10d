import path from 'node:path';
import { MAX_ENTRIES_LISTED } from '../../knowledge/limits.js';
import { folderEntriesOf, stampOf, type Stamp } from '../disk.js';
import { enter, isIgnored, withIgnoreFile, type Ignores } from './ignores.js';
import { kindOf, type FileKind } from './kinds.js';

export interface ListedFile {
  readonly path: string;
  readonly kind: FileKind;
}

interface Folder {
  readonly stamp: Stamp;
  /** Absent if the folder has no `.gitignore`. */
  readonly ignoreStamp: Stamp | undefined;
  readonly inherited: Ignores;
  readonly size: number;
  readonly files: readonly ListedFile[];
  readonly folders: readonly (readonly [path: string, ignores: Ignores])[];
}

const NOTHING: Ignores = [];

/** The text files under a root. Symbolic links are not followed: their targets are listed anyway, or lie outside. */
export class Listing {
  readonly #root: string;
  #folders = new Map<string, Folder>();
  #files: readonly ListedFile[] | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  get folderCount(): number {
    return this.#folders.size;
  }

  /** Reads only the folders that changed, and gives the same list while none did. `undefined` for too many entries. */
  list(): readonly ListedFile[] | undefined {
    if (this.#files && this.#isCurrent()) return this.#files;
    return (this.#files = this.#walk());
  }

  #isCurrent(): boolean {
    for (const [path, folder] of this.#folders) if (!isCurrent(path, folder)) return false;
    return true;
  }

  #walk(): ListedFile[] | undefined {
    const known = this.#folders;
    this.#folders = new Map();
    const files: ListedFile[] = [];
    const pending: Folder['folders'][number][] = [[this.#root, NOTHING]];
    let size = 0;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const folder = refresh(...next, known.get(next[0]));
      this.#folders.set(next[0], folder);
      if ((size += folder.size) > MAX_ENTRIES_LISTED) return undefined;
      for (const file of folder.files) files.push(file);
      for (const inner of folder.folders) pending.push(inner);
    }
    return files;
  }
}

const ignoreFileIn = (folder: string): string => path.join(folder, '.gitignore');

function isCurrent(folder: string, { stamp, ignoreStamp }: Folder): boolean {
  return stamp === stampOf(folder) && (ignoreStamp === undefined || ignoreStamp === stampOf(ignoreFileIn(folder)));
}

function refresh(folder: string, inherited: Ignores, known: Folder | undefined): Folder {
  if (known?.inherited === inherited && isCurrent(folder, known)) return known;

  const stamp = stampOf(folder);
  const entries = folderEntriesOf(folder);
  // A folder that cannot be listed stands as one file that cannot be read.
  if (!entries)
    return {
      stamp,
      ignoreStamp: undefined,
      inherited,
      size: 1,
      files: [{ path: folder, kind: 'script' }],
      folders: [],
    };
  const ignoreStamp = entries.some(({ name }) => name === '.gitignore') ? stampOf(ignoreFileIn(folder)) : undefined;
  const ignores = ignoreStamp === undefined ? inherited : withIgnoreFile(inherited, folder);
  const files: ListedFile[] = [];
  const folders: [string, Ignores][] = [];
  for (const entry of entries) {
    const full = folder + path.sep + entry.name;
    const inside = entry.isDirectory() ? enter(ignores, full) : undefined;
    const kind = entry.isFile() ? kindOf(entry.name) : undefined;
    if (inside) folders.push([full, inside]);
    else if (kind && !isIgnored(ignores, full)) files.push({ path: full, kind });
  }
  return { stamp, ignoreStamp, inherited, size: files.length + folders.length, files, folders };
}
