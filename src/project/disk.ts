// Reading the disk without throwing, and telling whether it has changed since.
import fs from 'node:fs';
import {
  CLOCK_TICK,
  COARSE_CLOCK_TICK,
  MAX_ENTRIES_LISTED,
  MAX_FILE_BYTES,
  SAMPLE_BYTES,
} from '../knowledge/limits.js';
import { store } from './store.js';

export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function statsOf(path: string): fs.Stats | undefined {
  store.rounds.current.countCheck();
  return attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

export function folderEntriesOf(folder: string): fs.Dirent[] | undefined {
  return attempt(() => fs.readdirSync(folder, { withFileTypes: true }));
}

/** Equal for as long as a file or folder is unchanged. `NaN`, which equals nothing, where that cannot be told. */
export type Stamp = string | number;

export function stampOf(path: string): Stamp {
  return stampFrom(statsOf(path));
}

function stampFrom(stats: fs.Stats | undefined): Stamp {
  if (!stats) return 'missing';
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const tick = ctimeMs % 1000 === 0 ? COARSE_CLOCK_TICK : CLOCK_TICK;
  return Math.abs(Date.now() - ctimeMs) < tick ? NaN : [ino, size, mtimeMs, ctimeMs].join();
}

/** One version of a file. */
export class Snapshot {
  readonly path: string;
  /** Absent if the file is missing, closed to us, too large or no text. */
  readonly text: string | undefined;
  /** In bytes. */
  readonly size: number;
  #stamp: Stamp;

  constructor(path: string) {
    const stats = statsOf(path);
    this.path = path;
    this.size = stats?.size ?? 0;
    this.#stamp = stampFrom(stats);
    // Reading a pipe or a device might never end.
    const bytes = stats?.isFile() && this.size <= MAX_FILE_BYTES ? bytesOf(path, 0, this.size) : undefined;
    this.text = bytes && decode(bytes);
  }

  hasChanged(): boolean {
    if (this.#stamp === stampOf(this.path)) return false;
    const now = new Snapshot(this.path);
    if (now.text !== this.text || now.size !== this.size) return true;
    this.#stamp = now.#stamp;
    return false;
  }
}

/** A file as it is now. Importers and workspaces share one reading of it. */
export function snapshotOf(path: string): Snapshot {
  const { snapshots } = store;
  const known = snapshots.get(path)?.deref();
  if (known && !known.hasChanged()) return known;
  if (snapshots.size > MAX_ENTRIES_LISTED) snapshots.clear();
  const snapshot = new Snapshot(path);
  snapshots.set(path, new WeakRef(snapshot));
  return snapshot;
}

/** The text of a file that is not kept. */
export function readText(path: string): string | undefined {
  return new Snapshot(path).text;
}

/** A part of a regular file. */
export function bytesOf(path: string, start: number, length: number): Buffer | undefined {
  return attempt(() => {
    const descriptor = fs.openSync(path, 'r');
    try {
      const buffer = Buffer.allocUnsafe(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length; filled += count)
        count = fs.readSync(descriptor, buffer, filled, length - filled, start + filled);
      return buffer.subarray(0, filled);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** Without the byte order mark. `undefined` for bytes that are no text, or text in UTF-32 or in UTF-16 without its mark. */
export function decode(bytes: Buffer): string | undefined {
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff;
  const isWide = isBigEndian || (bytes[0] === 0xff && bytes[1] === 0xfe);
  const ordered = isBigEndian ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16() : bytes;
  const text = ordered.toString(isWide ? 'utf16le' : 'utf8');
  if (text.slice(0, SAMPLE_BYTES).includes('\0')) return undefined;
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}
