import fs from 'node:fs';
import { attempt } from './disk.js';
import { MAX_FILE_BYTES } from './limits.js';
import type { ListedFile } from './listing.js';

/** `irrelevant` is data, or a build's copy of the source. An `unreadable` file may hold any use. */
export type Contents = { readonly text: string } | 'irrelevant' | 'unreadable';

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
    const encoding = encodingOf(head);
    // A `.ts` file may be a video, whose packets each start with a `G`.
    const isVideo = head.includes(0) && head[0] === 0x47 && head[188] === 0x47;
    if (!encoding) return kind === 'other' || isVideo ? 'irrelevant' : 'unreadable';
    const isWhole = size <= SAMPLE_BYTES;
    if (encoding === 'utf8' && /\.([cm]?js|d\.[cm]?ts)$/i.test(path)) {
      const tail = isWhole ? head : read(size - SAMPLE_BYTES, SAMPLE_BYTES);
      const isMinified = !isWhole && !tail.subarray(0, SAMPLE_BYTES / 2).includes('\n');
      if (isMinified || SOURCE_MAP_COMMENT.test(tail.toString('latin1'))) return 'irrelevant';
    }
    if (size > MAX_FILE_BYTES) return kind === 'other' || /\.svg$/i.test(path) ? 'irrelevant' : 'unreadable';
    const bytes = isWhole ? head : read(0, size);
    const text = encoding === 'utf16be' ? bytes.swap16().toString('utf16le') : bytes.toString(encoding);
    return /\.d\.[cm]?ts$/i.test(path) && EMITTED_CLASS.test(text) ? 'irrelevant' : { text };
  });
  fs.closeSync(descriptor);
  return contents ?? 'unreadable';
}

/** `undefined` for bytes that are no text, or text in UTF-32 or in UTF-16 without its mark. */
function encodingOf(head: Buffer): 'utf8' | 'utf16le' | 'utf16be' | undefined {
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf16be';
  if (head[0] === 0xff && head[1] === 0xfe) return head[2] === 0 && head[3] === 0 ? undefined : 'utf16le';
  return head.includes(0) ? undefined : 'utf8';
}
