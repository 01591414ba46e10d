// Import time of the plugin after ESLint, against that of ESLint.
import { median, ms, sample } from '../measure.js';

export function* importTime({ rounds }) {
  // A sample is short, and so both cheap and noisy.
  const samples = Array.from({ length: rounds * 5 }, () => sample('import'));
  const time = (key) => ms(median(samples, (each) => each[key]));
  yield {
    label: 'importing the plugin / importing ESLint',
    ratio: median(samples, ({ plugin, eslint }) => plugin / eslint),
    target: 1 / 3,
    detail: `${time('plugin')} / ${time('eslint')}, medians of ${samples.length} processes`,
  };
}
