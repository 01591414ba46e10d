// Peak resident memory without types. The types section gives it with types.
import { compare, mib, samplePairs } from '../measure.js';

export function* memory({ rounds, packages }) {
  const names = packages.map(({ name }) => name);
  const pairs = samplePairs('memory', { names }, rounds);
  const { ratio, text } = compare(pairs, (run) => run.memory, mib);
  const detail = [text, `${names.join(', ')} in one process; ${pairs[0].with.reports} reports`];
  yield { label: 'peak memory with `strict` / with no rules', ratio, target: 1.1, detail };
}
