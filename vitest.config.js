import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time limit is there to end a hang. Building a TypeScript program can be slow on a busy machine.
  test: {
    include: ['test/**/*.test.{js,ts}'],
    exclude: ['test/e2e/**'],
    globalSetup: 'test/support/global-setup.js',
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
