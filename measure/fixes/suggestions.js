// Takes the suggestions of one kind, and finds those that add a compiler error.
import fs from 'node:fs';
import path from 'node:path';
import { hunksOf } from './hunks.js';
import { groupBy } from '../tables.js';

/** The suggestions of some reports, as edits, by message id. */
export function suggestionsOf(reports) {
  const edits = reports.flatMap(({ file, line, suggestions = [] }) =>
    suggestions.map(({ messageId, fix }) => ({ kind: messageId, file, line, ...fix })),
  );
  return groupBy(edits, ({ kind }) => kind);
}

/** Makes as many of the edits as do not overlap, for the time of one call. Returns its result and the other edits. */
function withEdits(dir, edits, use) {
  const originals = new Map();
  const overlapping = [];
  try {
    for (const [name, ofFile] of groupBy(edits, ({ file }) => file)) {
      const file = path.join(dir, name);
      originals.set(file, fs.readFileSync(file, 'utf8'));
      // ESLint's ranges do not count a byte order mark.
      let text = originals.get(file).replace(/^\uFEFF/, '');
      const taken = [];
      for (const edit of ofFile) {
        const hunks = hunksOf(text, edit);
        if (hunks.some((a) => taken.some((b) => a.start <= b.end && b.start <= a.end))) overlapping.push(edit);
        else taken.push(...hunks);
      }
      for (const hunk of taken.sort((a, b) => b.start - a.start))
        text = text.slice(0, hunk.start) + hunk.text + text.slice(hunk.end);
      fs.writeFileSync(file, text);
    }
    return { result: use(), overlapping };
  } finally {
    for (const [file, text] of originals) fs.writeFileSync(file, text);
  }
}

/** The edits that fail, each with its errors. All are taken at once, and a set that fails is halved. */
export function failuresOf(dir, edits, findNewErrors) {
  if (edits.length === 0) return [];
  const { result: errors, overlapping } = withEdits(dir, edits, findNewErrors);
  const taken = edits.filter((edit) => !overlapping.includes(edit));
  const later = failuresOf(dir, overlapping, findNewErrors);
  if (errors.length === 0) return later;
  if (taken.length === 1) return [{ ...taken[0], errors }, ...later];
  const halves = [taken.slice(0, taken.length >> 1), taken.slice(taken.length >> 1)];
  return [...halves.flatMap((half) => failuresOf(dir, half, findNewErrors)), ...later];
}
