// A whole run without types, from the start of the process: typescript-eslint's `recommended`, with ours and without.
import { compare, ms, samplePairs, sumPairs } from '../measure.js';

export function* wholeRun({ rounds, packages }) {
  const runs = packages.map(({ name }) => samplePairs('whole-run', { name }, rounds));
  const timeOf = (pairs) => compare(pairs, ({ time }) => time, ms);
  const { ratio, text } = timeOf(sumPairs(runs));
  yield {
    label: 'a whole run with / without `recommended`',
    ratio,
    target: 1.08,
    detail: [
      text,
      ...runs.map((pairs, index) => `${packages[index].name}, ${pairs[0].with.reports} reports: ${timeOf(pairs).text}`),
    ],
  };
}
