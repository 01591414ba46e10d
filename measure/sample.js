// Runs the commands of this folder on a small sample, so that CI notices when one stops working. It measures nothing.
// Usage: npm run measure:sample
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, scratchFolder } from './corpus/releases.js';

const scratch = scratchFolder();
const snapshot = path.join(scratch, 'snapshot.jsonl');
const SMALL = ['--package', 'koa'];
const TYPED = '@jupyterlab/notebook';

const COMMANDS = [
  ['corpus/run.js', ...SMALL],
  ['corpus/snapshot.js', snapshot, ...SMALL],
  ['corpus/compare.js', snapshot, snapshot],
  ['bugs/run.js', TYPED, '--no-peers'],
  ['precision/run.js', '--package', TYPED, '--no-peers'],
  ['faults/recall.js', 'no-getter-side-effects', '--sample', '1', ...SMALL],
  ['bench/run.js', 'whole-run', 'minified', '--trial', '--rounds', '1', ...SMALL],
];

for (const [script, ...options] of COMMANDS) {
  const run = spawnSync(process.execPath, [path.join(ROOT, 'measure', script), ...options], { encoding: 'utf8' });
  console.log(`${run.status === 0 ? 'ran' : 'FAILED'}: ${script} ${options.join(' ')}`);
  if (run.status === 0) continue;
  console.error(run.error ?? run.stdout + run.stderr);
  process.exitCode = 1;
}
fs.rmSync(scratch, { recursive: true });
