// What the sections share. Each sample comes from a new process, so no cache or compiled code carries over.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a file of `workers/`, which reads JSON from its argument and prints JSON. */
export function sample(worker, input = {}) {
  const file = fileURLToPath(new URL(`workers/${worker}.js`, import.meta.url));
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, JSON.stringify(input)], options));
}

/** Samples with and without the plugin, which take turns to go first. */
export function samplePairs(worker, input, rounds) {
  return Array.from({ length: rounds }, (_, round) => {
    const order = round % 2 === 0 ? [false, true] : [true, false];
    return Object.fromEntries(
      order.map((hasPlugin) => [hasPlugin ? 'with' : 'without', sample(worker, { ...input, hasPlugin })]),
    );
  });
}

/** Adds up the pairs of several packages, round by round. */
export function sumPairs(runs) {
  const add = (samples) =>
    Object.fromEntries(Object.keys(samples[0]).map((key) => [key, sum(samples, (each) => each[key])]));
  const sideOf = (round, side) => add(runs.map((pairs) => pairs[round][side]));
  return runs[0].map((_, round) => ({ with: sideOf(round, 'with'), without: sideOf(round, 'without') }));
}

/** The ratio of the medians with and without the plugin, and a line that shows how much the rounds differ. */
export function compare(pairs, valueOf, format) {
  const [ours, base] = ['with', 'without'].map((side) => median(pairs, (pair) => valueOf(pair[side])));
  const rounds = pairs.map((pair) => (valueOf(pair.with) / valueOf(pair.without)).toFixed(2));
  return { ratio: ours / base, text: `${format(ours)} / ${format(base)}. Rounds: ${rounds.join(', ')}.` };
}

export function median(items, valueOf = (item) => item) {
  const sorted = items.map(valueOf).sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const sum = (items, valueOf = (item) => item) => items.reduce((total, item) => total + valueOf(item), 0);
export const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const mib = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
