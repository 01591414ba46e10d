// A whole run without types, from the start of the process: typescript-eslint's `recommended`, with ours and without.
import { compare, ms, samplePairs, sumPairs } from '../measure.js';

const TARGETS = { correctness: 1.07, recommended: 1.2 };

export function* wholeRun({ rounds, packages }) {
  for (const [preset, target] of Object.entries(TARGETS)) {
    const runs = packages.map(({ name }) => samplePairs('whole-run', { name, preset }, rounds));
    const timeOf = (pairs) => compare(pairs, ({ time }) => time, ms);
    const { ratio, text } = timeOf(sumPairs(runs));
    yield {
      label: `a whole run with / without \`${preset}\``,
      ratio,
      target,
      detail: [
        text,
        ...runs.map(
          (pairs, index) => `${packages[index].name}, ${pairs[0].with.reports} reports: ${timeOf(pairs).text}`,
        ),
      ],
    };
  }
}
