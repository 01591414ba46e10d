// Which files hold no code of the workspace's own.
import { isBuiltin } from 'node:module';
import { MAX_STANDALONE_SCRIPT, SAMPLE_BYTES } from '../../knowledge/limits.js';
import { bytesOf, decode, isFile, type Snapshot } from '../disk.js';
import type { FileKind } from './kinds.js';

/** `irrelevant` is data, a library, or a build's copy of the source. An `unreadable` file may hold any use. */
export type Contents = { readonly text: string } | 'irrelevant' | 'unreadable';

const MAY_BE_BUILT = /\.([cm]?js|d\.[cm]?ts)$/i;
const SOURCE_MAP_COMMENT = /^\/\/# sourceMappingURL=\S+\s*$(?![^])/m;
const EMITTED_CLASS = /^(export )?declare (abstract )?class /m;

export function contentsOf(snapshot: Snapshot, kind: FileKind): Contents {
  const { path, text } = snapshot;
  if (text === undefined) return isIrrelevantBySample(snapshot, kind) ? 'irrelevant' : 'unreadable';
  const isEmitted = /\.d\.[cm]?ts$/i.test(path) && EMITTED_CLASS.test(text);
  const isBuilt = MAY_BE_BUILT.test(path) && endsAsBuilt(text.slice(-SAMPLE_BYTES));
  return isEmitted || isBuilt || isLibrary(path, text) ? 'irrelevant' : { text };
}

const IMPORT = /\b(?:from\s*|import\s*\(?\s*|require\s*\(\s*)["']([\w@.#~$/][^"'\s]{0,200})["']/g;

/** Such a file knows no type of the workspace's modules, and its tree can take more memory than the rest of the run. */
function isLibrary(path: string, text: string): boolean {
  if (text.length <= MAX_STANDALONE_SCRIPT || !/\.[cm]?js$/i.test(path) || text.includes('@ts-check')) return false;
  for (const [, specifier = ''] of text.matchAll(IMPORT)) if (!isBuiltin(specifier)) return false;
  return true;
}

/** For a file that is no text, or too large to read. */
function isIrrelevantBySample({ path, size }: Snapshot, kind: FileKind): boolean {
  const head = isFile(path) ? bytesOf(path, 0, SAMPLE_BYTES) : undefined;
  if (!head) return false;
  if (kind === 'other') return true;
  // A `.ts` file may be a video, whose packets each start with a `G`.
  if (decode(head) === undefined) return head[0] === 0x47 && head[188] === 0x47;
  if (!MAY_BE_BUILT.test(path)) return /\.svg$/i.test(path);
  return endsAsBuilt(bytesOf(path, size - SAMPLE_BYTES, SAMPLE_BYTES)?.toString('latin1') ?? '');
}

function endsAsBuilt(tail: string): boolean {
  const isMinified = tail.length === SAMPLE_BYTES && !tail.slice(0, SAMPLE_BYTES / 2).includes('\n');
  return isMinified || SOURCE_MAP_COMMENT.test(tail);
}
