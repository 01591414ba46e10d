import { afterEach, expect, it, vi } from 'vitest';
import { MIN_ROUND_TIME, ROUND_TIME_PER_CHECK, ROUND_TIME_PER_TRIP } from '../../src/knowledge/limits.ts';
import { Round } from '../../src/project/rounds.ts';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['nothing', () => {}, MIN_ROUND_TIME],
  ['a look at the disk', (round) => round.countCheck(), 1000 * ROUND_TIME_PER_CHECK],
  ['a question to the resolver', (round) => round.countTrip(), 1000 * ROUND_TIME_PER_TRIP],
])('a round that has done %s a thousand times lasts in proportion', (_, work, time) => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const round = new Round(false);
  for (let count = 0; count < 1000; count++) work(round);
  clock.mockReturnValue(time);
  expect(round.hasExpired()).toBe(false);
  clock.mockReturnValue(time + 1);
  expect(round.hasExpired()).toBe(true);
});
