import { MAX_MINIFIED_TEXT, MIN_MINIFIED_LINE } from './knowledge/limits.js';

/** Nobody edits a large minified file, and its one-letter names make every search by name quadratic. */
export function isLargeAndMinified({ text, lines }: { text: string; lines: readonly string[] }): boolean {
  return text.length > MAX_MINIFIED_TEXT && text.length / lines.length >= MIN_MINIFIED_LINE;
}
