import fs from 'node:fs';
import { attempt } from './disk.js';
import { MAX_FILE_BYTES } from './limits.js';
import type { ListedFile } from './listing.js';

/** `generated` is a build's copy of the source, whose uses say nothing that the source does not. */
export type Contents = { readonly text: string } | 'generated' | 'unreadable' | 'too large';

/** How much of each end of a file tells what it is. */
const SAMPLE_BYTES = 8192;
const SOURCE_MAP_COMMENT = /^\/\/# sourceMappingURL=\S+\s*$(?![^])/m;
const EMITTED_CLASS = /^(export )?declare (abstract )?class /m;

export function contentsOf({ path, kind }: ListedFile): Contents {
  const descriptor = attempt(() => fs.openSync(path, 'r'));
  if (descriptor === undefined) return 'unreadable';
  const read = (start: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, fs.readSync(descriptor, buffer, 0, length, start));
  };
  const contents = attempt((): Contents => {
    const { size } = fs.fstatSync(descriptor);
    const head = read(0, Math.min(size, SAMPLE_BYTES));
    const encoding = head[0] === 0xff && head[1] === 0xfe ? 'utf16le' : 'utf8';
    // Code may hold a NUL in a string. A large `.ts` file that has one is a video.
    const isBinary = encoding === 'utf8' && head.includes(0) && (kind === 'other' || size > MAX_FILE_BYTES);
    if (isBinary) return 'unreadable';
    const isWhole = size <= SAMPLE_BYTES;
    if (/\.([cm]?js|d\.[cm]?ts)$/i.test(path)) {
      const tail = isWhole ? head : read(size - SAMPLE_BYTES, SAMPLE_BYTES);
      const isMinified = !isWhole && !tail.subarray(0, SAMPLE_BYTES / 2).includes('\n');
      if (isMinified || SOURCE_MAP_COMMENT.test(tail.toString('latin1'))) return 'generated';
    }
    if (size > MAX_FILE_BYTES) return kind === 'other' || /\.svg$/i.test(path) ? 'unreadable' : 'too large';
    const text = (isWhole ? head : read(0, size)).toString(encoding);
    return /\.d\.[cm]?ts$/i.test(path) && EMITTED_CLASS.test(text) ? 'generated' : { text };
  });
  fs.closeSync(descriptor);
  return contents ?? 'unreadable';
}
