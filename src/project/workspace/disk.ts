// Reading the disk without throwing.
import fs from 'node:fs';
import { countCheck } from './rounds.js';

export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** File systems keep coarse times, so a second change within this many milliseconds may leave no trace. */
const SETTLING_TIME = 50;

/** Equal for as long as a file or folder is unchanged. `NaN`, which equals nothing, where that cannot be told. */
export type Stamp = string | number;

export function stampOf(file: string): Stamp {
  countCheck();
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  if (!stats || Math.abs(Date.now() - stats.ctimeMs) < SETTLING_TIME) return NaN;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

export function entriesOf(folder: string): fs.Dirent[] | undefined {
  return attempt(() => fs.readdirSync(folder, { withFileTypes: true }));
}

/** Only a regular file is opened, because reading a pipe would never end. */
export function smallText(file: string): string | undefined {
  return attempt(() => {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size < 2 ** 20 ? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : undefined;
  });
}
