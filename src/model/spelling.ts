export type Spelling = (name: string) => string;

function wordsOf(name: string): string[] {
  return name.split(/[-_]+|(?<=[\p{Ll}\d])(?=\p{Lu})/u).filter(Boolean);
}

export const asIs: Spelling = (name) => name;
export const kebabCase: Spelling = (name) => wordsOf(name).join('-').toLowerCase();
export const snakeCase: Spelling = (name) => wordsOf(name).join('_').toLowerCase();
/** Polymer's way, with a dash before every capital. */
export const dashCase: Spelling = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const lowerCase: Spelling = (name) => name.toLowerCase();

/** The ways in which event names are spelt. */
export const EVENT_SPELLINGS: readonly Spelling[] = [asIs, kebabCase, lowerCase, snakeCase];

/** Spellings that a class may keep to in all its notifications. */
export const CONVENTIONS: readonly Spelling[] = [
  (name) => name.charAt(0).toUpperCase() + name.slice(1),
  (name) => name.charAt(0).toLowerCase() + name.slice(1),
  kebabCase,
  snakeCase,
  lowerCase,
  (name) => snakeCase(name).toUpperCase(),
];

/** Whether a stored key is a name in some convention: `font-size`, `--font-size`, `FONT_SIZE` or `uFontSize`. */
export function isKeyFor(key: string, name: string): boolean {
  const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();
  const unprefixed = key.replace(/^(\p{Ll}(?=\p{Lu}|[-_])|(data|aria)-)/u, '');
  return letters(key) === letters(name) || letters(unprefixed) === letters(name);
}

/** The ASCII letters that a name holds, in either case, as bits. */
export function lettersOf(name: string): number {
  let letters = 0;
  for (let at = 0; at < name.length; at++) {
    const index = (name.charCodeAt(at) | 32) - 97;
    if (index >= 0 && index < 26) letters |= 1 << index;
  }
  return letters;
}

/** A quick test before `isNearMiss`: two slips add at most two letters, and lose at most two. */
export function mayBeNear(a: number, b: number): boolean {
  return withoutLowestBit(withoutLowestBit(a & ~b)) === 0 && withoutLowestBit(withoutLowestBit(b & ~a)) === 0;
}

function withoutLowestBit(bits: number): number {
  return bits & (bits - 1);
}

/** The spelling that a text narrowly misses. One that separates its words in the same way comes first. */
export function missedSpelling(written: string, spellings: readonly string[]): string | undefined {
  const near = spellings.filter((spelling) => isNearMiss(written, spelling));
  const style = (text: string): string => /[-_]|\p{Lu}/u.exec(text)?.[0].replace(/\p{Lu}/u, 'A') ?? '';
  return near.find((spelling) => style(spelling) === style(written)) ?? near[0];
}

/** Whether one name is a slip of the other: of case, of one letter, or of two in a longer name. */
export function isNearMiss(written: string, intended: string): boolean {
  if (written === intended || Math.abs(written.length - intended.length) > 2) return false;
  const [a, b] = [written.toLowerCase(), intended.toLowerCase()];
  if (a === b) return true;
  if (!isWithin(a, b, 2)) return false;
  // Short names lie close to each other by chance, unless the very same letters are shuffled.
  const isShuffled = a.length === b.length && [...a].sort().join('') === [...b].sort().join('');
  const allowed = isShuffled || b.length >= 6 ? 2 : Math.max(a.length, b.length) >= 3 ? 1 : 0;
  return allowed > 0 && isWithin(a, b, allowed) && !areSiblings(written, intended);
}

const OPPOSITES =
  /^(min max|max min|in out|out in|on off|off on|old new|new old|first last|last first|row col|col row)$/;

/** `minWidth` and `maxWidth`, `scaleX` and `scaleY`, or `line1` and `line2` are different names, however close. */
function areSiblings(a: string, b: string): boolean {
  const split = (name: string): string[] => wordsOf(name).flatMap((word) => word.toLowerCase().split(/(?<=\D)(?=\d)/));
  const [first, second] = [split(a), split(b)];
  const pairs = first.flatMap((word, index) => (word === second[index] ? [] : `${word} ${second[index]}`));
  return (
    first.length === second.length &&
    pairs.length === 1 &&
    pairs.every((pair) => OPPOSITES.test(pair) || /^([xyzw] [xyzw]|\d+ \d+)$/.test(pair))
  );
}

/** Whether at most `edits` insertions, deletions, replacements or swaps of neighbours turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (x === '' || y === '') return x.length + y.length <= edits;
  if (edits === 0) return false;
  const isSwap = x[0] === y[1] && x[1] === y[0];
  return (
    isWithin(x.slice(1), y.slice(1), edits - 1) ||
    isWithin(x.slice(1), y, edits - 1) ||
    isWithin(x, y.slice(1), edits - 1) ||
    (isSwap && isWithin(x.slice(2), y.slice(2), edits - 1))
  );
}
