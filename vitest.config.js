import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SlowFirst } from './test/support/sequencer.js';

const BUNDLE = fileURLToPath(new URL('dist/index.js', import.meta.url));

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    exclude: ['test/e2e/**'],
    globalSetup: 'test/support/global-setup.js',
    // The plugin is tested as the bundle that ships, run by Node itself. Vite's modules are slow to load and to call.
    // The bundle is made once, before the run, so there is no watch mode.
    alias: [{ find: /^(\.\.\/)+src\/index\.[jt]s$/, replacement: BUNDLE }],
    server: { deps: { external: [/\/dist\/index\.js$/] } },
    watch: false,
    isolate: false,
    sequence: { sequencer: SlowFirst },
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: Math.max(2, os.availableParallelism() - 1),
    // Trees and checkers die young. With the default nursery, a fifth of the time goes to copying them.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    // The time limit is there to end a hang. Building a TypeScript program can be slow on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
