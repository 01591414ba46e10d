// What the index of uses costs. It is turned off by `followImports: false`, so following imports counts as its cost too.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compare, median, mib, ms, samplePairs } from '../measure.js';
import { SINGLE_FILES, writeWorkspace } from '../workspace.js';

const SIZES = [500, 5000];
const SECOND = 1000;

export function* workspace({ rounds }) {
  for (const size of SIZES) {
    const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'property-design-')));
    try {
      writeWorkspace(root, size);
      yield* wholeRun(root, size, rounds);
      yield* singleFiles(root, size, rounds);
    } finally {
      fs.rmSync(root, { recursive: true });
    }
  }
}

function* wholeRun(root, size, rounds) {
  const pairs = samplePairs('workspace', { root, files: ['src'] }, rounds);
  const { reports, fixes } = pairs[0].with;
  if (fixes === 0) throw new Error('Nothing is fixable, so the index was not used.');
  const [time, memory] = [compare(pairs, (run) => run.time, ms), compare(pairs, (run) => run.memory, mib)];
  const detail = [time.text, `${reports} reports, ${fixes} fixable`];
  yield { label: `${size} files, time with the index / without`, ratio: time.ratio, target: 1.1, detail };
  yield { label: `${size} files, peak memory with / without`, ratio: memory.ratio, target: 1.2, detail: memory.text };
}

function* singleFiles(root, size, rounds) {
  for (const [kind, file] of Object.entries(SINGLE_FILES)) {
    const pairs = samplePairs('workspace', { root, files: [file] }, rounds);
    yield {
      label: `${size} files, time added to one ${kind} file, cold / a second`,
      ratio: median(pairs, (pair) => pair.with.time - pair.without.time) / SECOND,
      target: 1,
      detail: compare(pairs, (run) => run.time, ms).text,
    };
  }
}
