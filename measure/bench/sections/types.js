// The cost on top of recommendedTypeChecked. Whole runs are compared, not rule times, because the checker keeps its
// answers: whichever rule asks first pays for the others. The programs emit no declarations, so fixes are proved too.
import { loadTypedPackages } from '../../corpus/programs.js';
import { median, mib, ms, samplePairs, sum } from '../measure.js';

export function* types({ rounds, packages }) {
  const rows = loadTypedPackages()
    .filter(({ name }) => packages.includes(name))
    .map(({ name }) => {
      console.error(`  Linting ${name}`);
      const pairs = samplePairs('typed', { package: name }, rounds);
      const medians = (key) => ['with', 'without'].map((side) => median(pairs, (pair) => pair[side][key]));
      return { name, time: medians('time'), memory: medians('memory'), reports: pairs[0].with.reports };
    });
  if (rows.length === 0) return console.log('  Skipped: no TypeScript package is selected.');

  const compare = (key, format) => {
    const [withPlugin, without] = [0, 1].map((side) => sum(rows, (row) => row[key][side]));
    const lines = rows.map(({ name, reports, [key]: [a, b] }) => {
      return `${(a / b).toFixed(2)}x  ${format(a)} / ${format(b)}  ${name}, ${reports} reports`;
    });
    const detail = [`${format(withPlugin)} / ${format(without)}, summed over the packages`, ...lines].join('\n    ');
    return { ratio: withPlugin / without, target: 1.1, detail };
  };
  yield { label: 'time with / without the plugin', ...compare('time', ms) };
  yield { label: 'peak memory with / without the plugin', ...compare('memory', mib) };
}
