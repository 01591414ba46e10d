// Measures the plugin's cost against its targets, and exits 1 if one is missed.
// Usage: npm run bench -- [SECTION...] [--rounds N] [--package NAME | --all]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { ESLint } from 'eslint';
import { loadPackages } from '../corpus/packages.js';
import { oneOf, wholeNumber } from '../options.js';
import { importTime } from './sections/import.js';
import { leak } from './sections/leak.js';
import { memory } from './sections/memory.js';
import { rules } from './sections/rules.js';
import { scaling } from './sections/scaling.js';
import { types } from './sections/types.js';

const SECTIONS = { rules, types, import: importTime, memory, leak, scaling };

/** These sections lint everything twice a round, so they take a part of the corpus unless `--all` is given. */
const PARTS = {
  // One package dense with accessors, and a larger one with many classes.
  types: ['@lumino/widgets', 'mongodb'],
  // The largest file, which sets the peak, and many small ones, over which a leak would add up.
  memory: ['survey-core', 'mongodb'],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, package: { type: 'string' }, all: { type: 'boolean' } },
});
const names = Object.keys(SECTIONS);
for (const name of positionals) oneOf('A section', name, names);
const rounds = wholeNumber('--rounds', values.rounds);
const corpus = loadPackages().map(({ name }) => name);
const chosen = values.package ? [oneOf('--package', values.package, corpus)] : values.all ? corpus : undefined;

const cpus = os.cpus();
console.log(
  `${cpus[0]?.model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ` +
    `${os.platform()} ${os.arch()}; Node ${process.versions.node}, ESLint ${ESLint.version}; ` +
    `load ${os.loadavg()[0].toFixed(1)} at the start`,
);

for (const name of positionals.length > 0 ? positionals : names) {
  console.log(`\n${name}`);
  const packages = chosen ?? PARTS[name] ?? corpus;
  for (const { label, ratio, target, detail } of SECTIONS[name]({ rounds, packages })) {
    const isMet = ratio <= target;
    if (!isMet) process.exitCode = 1;
    const verdict = isMet ? 'met' : 'MISSED';
    console.log(`  ${label}: ${ratio.toFixed(2)}x (target at most ${target.toFixed(2)}x) ${verdict}\n    ${detail}`);
  }
}
