// The list of real bugs, one a row of bugs.tsv.
import { PREFIX } from '../corpus/lint.js';
import { stop } from '../options.js';
import { readTable } from '../tables.js';

/** How a bug came to be listed. Recall on the last kind is circular, so it is counted apart. */
export const ORIGINS = {
  fixed: 'since fixed by their authors',
  known: 'known before the rules',
  found: 'found by the rules',
};

/** `rules` lists those, ours or a peer's, whose report in the member was judged to be about the bug. */
export function readBugs() {
  return readTable(new URL('bugs.tsv', import.meta.url)).map((row) => {
    if (!(row.origin in ORIGINS)) stop(`bugs.tsv: ${row.member} has the unknown origin "${row.origin}".`);
    return { ...row, line: Number(row.line), rules: row.rules.split(' ').filter(Boolean) };
  });
}

export function peerRulesWithFinds() {
  const ids = readBugs().flatMap(({ rules }) => rules);
  return [...new Set(ids)].filter((id) => !id.startsWith(PREFIX)).sort();
}
