// Code that has the shape of a cache, and a flaw that keeps it from working.
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { memo } from '../../memo.js';
import { isSameSite } from '../../flow/forms.js';
import { conditionsOf, type Guard } from '../../flow/guards.js';
import { memosOfGetter, type GetterMemo, type Flaw } from './getter-memos.js';
import { flawedFlag, sharedFlag } from './flawed-flags.js';
import { flawedKey } from './flawed-keys.js';
import { flawedSlot } from './flawed-slots.js';
import { unstoredResults } from './unstored.js';

export interface BrokenCache extends Flaw {
  readonly guard: Guard;
}

export const brokenCachesOf = memo((getter: Implemented<Accessor>): BrokenCache[] => {
  const found = memosOfGetter(getter).flatMap((cache) =>
    flawsOf(cache).map((flaw) => ({ ...flaw, guard: cache.guard })),
  );
  return found.filter((flaw) => found.find(({ at }) => isSameSite(at, flaw.at)) === flaw);
});

function flawsOf(cache: GetterMemo): Flaw[] {
  for (const condition of conditionsOf(cache.guard)) {
    const flaw = flawedFlag(condition, cache) ?? flawedSlot(condition, cache) ?? flawedKey(condition, cache);
    if (flaw) return [flaw];
  }
  const shared = sharedFlag(cache);
  return shared ? [shared] : unstoredResults(cache);
}
