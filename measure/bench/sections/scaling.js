// Ten times the input should cost about ten times as much.
import { median, ms, sample } from '../measure.js';

/** Leaves room for noise and for a larger heap. Quadratic growth would give 100. */
const ABOUT_TEN = 15;

const CASES = [
  { label: 'class', shape: 'class', size: 40, unit: 'groups of 12 members' },
  { label: 'class with one `clear()`', shape: 'clear', size: 40, unit: 'pairs with a cached getter', target: 20 },
  { label: 'class with one `paint()`', shape: 'paint', size: 80, unit: 'pairs', target: 20 },
  { label: 'file', shape: 'file', size: 20, unit: 'classes' },
  { label: 'files', shape: 'files', size: 10, unit: 'files' },
  { label: 'files, with types', shape: 'files', size: 10, unit: 'files', isTyped: true },
  { label: 'import depth', shape: 'depth', size: 3, unit: 'files of base classes above each of 20 linted classes' },
  { label: 'workspace', shape: 'workspace', size: 200, unit: 'files outside the program', isTyped: true },
];

export function* scaling({ rounds, isTrial }) {
  for (const { label, shape, size: fullSize, unit, isTyped, target = ABOUT_TEN } of CASES) {
    const size = isTrial ? 1 : fullSize;
    const samples = sample('scaling', { shape, size, isTyped, rounds });
    const [large, small] = ['large', 'small'].map((key) => median(samples, (each) => each[key].time));
    const counts = (key) => `${samples[0].large[key]} / ${samples[0].small[key]} ${key}`;
    yield {
      label: `ten times the ${label}`,
      ratio: large / small,
      target,
      detail: `${ms(large)} / ${ms(small)} of rule time for ${size * 10} / ${size} ${unit}; ${counts('reports')}, ${counts('fixes')}`,
    };
  }
}
