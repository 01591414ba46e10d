// Rule time of `strict`, without types, against the sum of six peer rules.
import { installPeers } from '../../peers/install.js';
import { median, ms, sample, sum } from '../measure.js';

/** These report on thousands of members and search the workspace for each, which no peer does. */
const SHAPE_RULES = ['no-array-returning-properties', 'no-public-mutable-fields', 'readonly-collection-properties'];

export function* rules({ rounds, packages }) {
  installPeers();
  const names = packages.map(({ name }) => name);
  const total = (times) => sum(Object.values(times));
  const ratioOf = ({ ours, peers }) => total(ours) / total(peers);
  const samples = Array.from({ length: rounds }, (_, round) =>
    sample('rules', { names, off: SHAPE_RULES, peersFirst: round % 2 }),
  );
  const time = (valueOf) => ms(median(samples, valueOf));
  const byRule = (side) =>
    Object.keys(samples[0][side])
      .map((id) => [id, median(samples, (each) => each[side][id])])
      .sort((a, b) => b[1] - a[1])
      .map(([id, spent]) => `${ms(spent).padStart(10)}  ${id}`);
  const { files, reports } = samples[0];
  yield {
    label: '`strict` less the three shape rules / six peers',
    ratio: median(samples, ratioOf),
    target: 2.5,
    detail: [
      `${time(({ ours }) => total(ours))} / ${time(({ peers }) => total(peers))}; ` +
        `parsing ${time(({ parse }) => parse)}; ${files} files, ${reports} reports`,
      `Rounds: ${samples.map((each) => ratioOf(each).toFixed(2)).join(', ')}. ` +
        `Without files over 1 MB: ${median(samples, ({ ordinary }) => ratioOf(ordinary)).toFixed(2)}x.`,
      'Shared analysis is charged to the first rule that asks for it.',
      ...byRule('ours'),
      ...byRule('peers'),
    ],
  };
}
