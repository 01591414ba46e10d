const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];

const SLIPS = {
  swap: (word, at) => word.slice(0, at) + word.charAt(at + 1) + word[at] + word.slice(at + 2),
  drop: (word, at) => word.slice(0, at) + word.slice(at + 1),
  double: (word, at) => word.slice(0, at) + word[at] + word.slice(at),
  replace: (word, at, random) => word.slice(0, at) + random.pick(ALPHABET) + word.slice(at + 1),
};

/** The word with one slip of the keyboard. */
export function misspell(word, random) {
  for (;;) {
    const slip = random.pick(Object.keys(SLIPS));
    const typo = SLIPS[slip](word, random.below(word.length), random);
    if (typo !== '' && typo.toLowerCase() !== word.toLowerCase()) return { slip, typo };
  }
}
