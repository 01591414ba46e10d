// Measures the plugin's cost against its targets, and exits 1 if one is missed.
// Usage: npm run bench -- [SECTION...] [--rounds N] [--package NAME]... [--trial]
// A trial only shows that the sections run: generated inputs are tiny, and no target counts.
import os from 'node:os';
import { ESLint } from 'eslint';
import { LISTS, loadPackages } from '../corpus/packages.js';
import { oneOf, readArguments, wholeNumber } from '../options.js';
import { editor } from './sections/editor.js';
import { importTime } from './sections/import.js';
import { leak } from './sections/leak.js';
import { memory } from './sections/memory.js';
import { minified } from './sections/minified.js';
import { rules } from './sections/rules.js';
import { scaling } from './sections/scaling.js';
import { types } from './sections/types.js';
import { wholeRun } from './sections/whole-run.js';
import { workspace } from './sections/workspace.js';

/** Each section, with the packages that it takes unless `--package` names others. */
const SECTIONS = {
  // A project of some 600 files.
  editor: [editor, ['happy-dom']],
  rules: [rules, LISTS.core.map((pin) => pin.package)],
  // One package dense with accessors, and two larger ones with many classes.
  'whole-run': [wholeRun, ['@lumino/widgets', 'mongodb', 'fabric']],
  types: [types, ['@lumino/widgets', 'mongodb']],
  import: [importTime, []],
  // The largest file, which sets the peak, and many small ones, over which a leak would add up.
  memory: [memory, ['survey-core', 'mongodb']],
  minified: [minified, ['survey-core', 'three']],
  leak: [leak, []],
  scaling: [scaling, []],
  workspace: [workspace, []],
};

const { values, positionals } = readArguments({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    package: { type: 'string', multiple: true },
    trial: { type: 'boolean' },
  },
});
const names = Object.keys(SECTIONS);
for (const name of positionals) oneOf('A section', name, names);
const rounds = wholeNumber('--rounds', values.rounds);
const load = (packages) => packages.flatMap((name) => loadPackages('tuned', name));
const chosen = values.package && load(values.package);

const cpus = os.cpus();
console.log(
  `${cpus[0]?.model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ` +
    `${os.platform()} ${os.arch()}; Node ${process.versions.node}, ESLint ${ESLint.version}; ` +
    `load ${os.loadavg()[0].toFixed(1)} at the start`,
);

for (const name of positionals.length > 0 ? positionals : names) {
  console.log(`\n${name}`);
  const [section, packages] = SECTIONS[name];
  const setup = { rounds, packages: chosen ?? load(packages), isTrial: values.trial };
  for await (const { label, ratio, target, detail } of section(setup)) {
    if (!Number.isFinite(ratio)) throw new Error(`Nothing was measured for ${label}.`);
    const isMet = ratio <= target;
    if (!isMet && !values.trial) process.exitCode = 1;
    const verdict = values.trial ? 'not judged' : isMet ? 'met' : 'MISSED';
    console.log(`  ${label}: ${ratio.toFixed(2)}x (target at most ${target.toFixed(2)}x) ${verdict}`);
    for (const line of [detail].flat()) console.log(`    ${line}`);
  }
}
