import type { Source } from '../../model/source.js';
import { unsavedFilesOf } from '../../uses/program.js';
import { surroundingsFor } from '../../uses/workspace-index.js';

/** Whether a listener in another file could be waiting for a word, also as part of a name such as `onWordChanged`. */
export function mayHaveListeners(source: Source, word: string): boolean {
  const place = surroundingsFor(source);
  if (typeof place === 'string') return place === 'unknown' || !source.settings.followImports;
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const capitalised = word.charAt(0).toUpperCase() + word.slice(1);
  const dashed = word.replace(/\B\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`);
  const spellings = `(?<!\\p{L})(?:${escape(word)}|${escape(dashed)})|(?<=\\p{Ll})${escape(capitalised)}`;
  const pattern = new RegExp(`(?:${spellings})(?!\\p{Ll})`, 'u');
  const { workspace, path } = place;
  const isUnsaved = unsavedFilesOf(source, workspace).some((file) => file.path !== path && pattern.test(file.text));
  return isUnsaved || workspace.matches(pattern, path) !== false;
}
