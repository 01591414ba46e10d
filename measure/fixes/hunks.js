// ESLint merges the parts of an edit into one range, which may span a class. Taken apart again, more edits fit at once.

/** The tokens that have to agree for the two texts to be in step again. */
const RUN = 8;

const tokensOf = (text) => text.match(/\w+|\s+|./gs) ?? [];

/** How many tokens of each text to skip, the fewest in all, until they agree. */
function nextAgreement(before, after, i, j) {
  const agree = (a, b) => Array.from({ length: RUN }).every((_, k) => before[i + a + k] === after[j + b + k]);
  for (let skipped = 1; ; skipped++)
    for (let a = 0; a <= skipped; a++) if (agree(a, skipped - a)) return [a, skipped - a];
}

/** The small replacements that together make one edit of a text. */
export function hunksOf(source, { range, text }) {
  const [before, after] = [tokensOf(source.slice(...range)), tokensOf(text)];
  const hunks = [];
  for (let i = 0, j = 0, start = range[0]; i < before.length || j < after.length;) {
    const isSame = before[i] === after[j];
    const [removed, added] = isSame ? [1, 1] : nextAgreement(before, after, i, j);
    const end = start + before.slice(i, i + removed).join('').length;
    if (!isSame) hunks.push({ start, end, text: after.slice(j, j + added).join('') });
    [i, j, start] = [i + removed, j + added, end];
  }
  return hunks;
}
