// The cost on top of recommendedTypeChecked. Whole runs are compared, not rule times, because the checker keeps its
// answers: whichever rule asks first pays for the others. The programs emit no declarations, so fixes are proved too.
import { typedPackages } from '../../corpus/programs.js';
import { compare, mib, ms, samplePairs, sumPairs } from '../measure.js';

export function* types({ rounds, packages }) {
  const names = typedPackages(packages).map(({ name }) => name);
  if (names.length === 0) return console.log('  Skipped: no TypeScript package is selected.');
  const runs = names.map((name) => samplePairs('typed', { name }, rounds));
  const { reports } = sumPairs(runs)[0].with;
  for (const [label, key, format] of [
    ['time', 'time', ms],
    ['peak memory', 'memory', mib],
  ]) {
    const { ratio, text } = compare(sumPairs(runs), (run) => run[key], format);
    const detail = [text, `Summed over ${names.join(', ')}; ${reports} reports`];
    yield { label: `${label} of a typed run with / without \`strict\``, ratio, target: 1.1, detail };
  }
}
