import { readFileSync, statSync } from 'node:fs';
import { MAX_FILE_SIZE } from '../knowledge/limits.js';

/** A second write within this many milliseconds may leave the file's times as they were. */
const CLOCK_TICK = 2000;

/** A file as it was when it was read. `text` is absent if it was missing, too large or binary. */
export class Snapshot {
  readonly path: string;
  readonly text: string | undefined;
  readonly #stamp: Stamp | undefined;
  #seenAt = Date.now();

  constructor(path: string) {
    this.path = path;
    this.#stamp = stampOf(path);
    this.text = this.#read();
  }

  hasChanged(): boolean {
    const now = Date.now();
    const [before, after] = [this.#stamp, stampOf(this.path)];
    if (before?.ctimeMs !== after?.ctimeMs || before?.size !== after?.size || before?.ino !== after?.ino) return true;
    if (!before || this.#seenAt - before.ctimeMs > CLOCK_TICK) return false;
    this.#seenAt = now;
    return this.#read() !== this.text;
  }

  #read(): string | undefined {
    if (!this.#stamp || this.#stamp.size > MAX_FILE_SIZE) return undefined;
    try {
      const bytes = readFileSync(this.path);
      const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
      return text.includes('\0') ? undefined : text;
    } catch {
      return undefined;
    }
  }
}

export function isFile(path: string): boolean {
  return stampOf(path) !== undefined;
}

interface Stamp {
  readonly ctimeMs: number;
  readonly size: number;
  readonly ino: number;
}

function stampOf(path: string): Stamp | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // Reading a pipe or a device might never end.
    return stats?.isFile() ? { ctimeMs: stats.ctimeMs, size: stats.size, ino: stats.ino } : undefined;
  } catch {
    return undefined;
  }
}
