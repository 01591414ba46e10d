// Peak resident memory without types. The types section gives it with types.
import { median, mib, samplePairs } from '../measure.js';

export function* memory({ rounds, packages }) {
  const pairs = samplePairs('memory', { packages }, rounds);
  const [withPlugin, without] = ['with', 'without'].map((side) => median(pairs, (pair) => pair[side].memory));
  const each = pairs.map((pair) => (pair.with.memory / pair.without.memory).toFixed(2));
  yield {
    label: 'peak memory with strict / with no rules',
    ratio: withPlugin / without,
    target: 1.1,
    detail: `${mib(withPlugin)} / ${mib(without)} on ${packages.join(', ')}; ${pairs[0].with.reports} reports. Rounds: ${each.join(', ')}.`,
  };
}
