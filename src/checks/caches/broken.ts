// Code that has the shape of a cache, and a flaw that keeps it from working.
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { memo, uniqueBy } from '../../memo.js';
import { conditionsOf, type Guard } from '../../flow/guards.js';
import { attemptsOf, type Attempt, type Flaw } from './attempts.js';
import { flawedFlag, sharedFlag } from './flawed-flags.js';
import { flawedKey } from './flawed-keys.js';
import { flawedSlot } from './flawed-slots.js';
import { unstoredResults } from './unstored.js';

export interface BrokenCache extends Flaw {
  readonly guard: Guard;
}

export const brokenCachesOf = memo((getter: Implemented<Accessor>): BrokenCache[] => {
  const found = attemptsOf(getter).flatMap((attempt) =>
    flawsOf(attempt).map((flaw) => ({ ...flaw, guard: attempt.guard })),
  );
  return uniqueBy(found, ({ at }) => at.node);
});

function flawsOf(attempt: Attempt): Flaw[] {
  for (const condition of conditionsOf(attempt.guard)) {
    const flaw = flawedFlag(condition, attempt) ?? flawedSlot(condition, attempt) ?? flawedKey(condition, attempt);
    if (flaw) return [flaw];
  }
  const shared = sharedFlag(attempt);
  return shared ? [shared] : unstoredResults(attempt);
}
