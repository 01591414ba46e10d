// Ten times the class, the file or the program should cost about ten times as much.
import { median, ms, sample } from '../measure.js';

/** Leaves room for noise and for a larger heap. Quadratic growth would give 100. */
const ABOUT_TEN = 15;

const CASES = [
  { shape: 'class', size: 40, unit: 'groups of 12 members', isTyped: false },
  { shape: 'file', size: 20, unit: 'classes', isTyped: false },
  { shape: 'program', size: 10, unit: 'files', isTyped: true },
];

export function* scaling({ rounds }) {
  for (const { shape, size, unit, isTyped } of CASES) {
    const samples = sample('scaling', { shape, size, isTyped, rounds });
    const [large, small] = ['large', 'small'].map((key) => median(samples, (each) => each[key].time));
    yield {
      label: `ten times the ${isTyped ? 'typed ' : ''}${shape}`,
      ratio: large / small,
      target: ABOUT_TEN,
      detail:
        `${ms(large)} / ${ms(small)} of rule time for ${size * 10} / ${size} ${unit}; ` +
        `${samples[0].large.reports} / ${samples[0].small.reports} reports`,
    };
  }
}
