// Work grows with the size of a class, also where all of its setters share one large helper. It is counted, not timed.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { sharedClear, sharedPaint } from '../../measure/bench/generate.js';

const COUNTER = fileURLToPath(new URL('count-work.js', import.meta.url));

const workOn = (...texts) => JSON.parse(execFileSync(process.execPath, [COUNTER], { input: JSON.stringify(texts) }));

it.each([
  ['clear every cache', 10, sharedClear],
  ['clear every cache', 40, sharedClear],
  ['read every field', 80, sharedPaint],
])('ten times the setters, whose helper must %s, take at most 15 times the work of %i', (_, size, classOf) => {
  const [small, large] = workOn(classOf(size), classOf(size * 10));
  expect([...small.reports, ...large.reports]).toEqual([]);
  expect(large.work).toBeGreaterThan(small.work);
  // Quadratic growth gives 100.
  expect(large.work / small.work).toBeLessThan(15);
});
