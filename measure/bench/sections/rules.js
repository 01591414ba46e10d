// Rule time of the strict preset, without types, against the sum of six peer rules.
import { installPeers } from '../peers.js';
import { median, ms, sample, sum } from '../measure.js';

export function* rules({ rounds, packages }) {
  installPeers();
  const samples = Array.from({ length: rounds }, (_, round) => sample('rules', { packages, peersFirst: round % 2 }));
  const total = (side) => (each) => sum(Object.values(each[side]));
  const ratioOf = (each) => total('ours')(each) / total('peers')(each);
  const byRule = (side) =>
    Object.keys(samples[0][side])
      .map((id) => [id, median(samples, (each) => each[side][id])])
      .sort((a, b) => b[1] - a[1])
      .map(([id, time]) => `${ms(time).padStart(10)}  ${id}`);
  const { files, reports } = samples[0];
  yield {
    label: 'strict / six peers (the goal is under 1x)',
    ratio: median(samples, ratioOf),
    target: 2,
    detail: [
      `${ms(median(samples, total('ours')))} / ${ms(median(samples, total('peers')))}; ` +
        `parsing ${ms(median(samples, ({ parse }) => parse))}; ${files} files, ${reports} reports`,
      `Rounds: ${samples.map((each) => ratioOf(each).toFixed(2)).join(', ')}. ` +
        'Shared analysis is charged to the first rule that asks for it.',
      ...byRule('ours'),
      ...byRule('peers'),
    ].join('\n    '),
  };
}
