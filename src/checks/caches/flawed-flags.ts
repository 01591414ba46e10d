// Caches that a dirty flag or a ready flag guards.
import { FILLED_FLAG, PENDING_WORK_FLAG } from '../../knowledge/caching.js';
import { isImplemented } from '../../model/file.js';
import type { Owner } from '../../model/members.js';
import { append, memo } from '../../memo.js';
import { nameSiteOf } from '../../flow/frames.js';
import { areOpposite, conditionsOf, guardsOf, type Condition } from '../../flow/guards.js';
import { namesOf } from '../../flow/fields/initial.js';
import { isExact, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { readsOf } from '../../flow/backing.js';
import { constantOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { usageOf, type Assigned, type Usage } from '../../flow/fields/usage.js';
import { memosOfGetter, type Flaw, type GetterMemo } from './getter-memos.js';
import { stateTestOf, testAround, truthOf, type StateTest } from '../../flow/memos/tests.js';
import { isPartOf } from '../../flow/sites/routes.js';

/** The test of a flag, behind which something else is worked out anew. */
function flagTestOf(condition: Condition, { refilled }: GetterMemo): StateTest | undefined {
  const test = refilled.length > 0 ? stateTestOf(condition) : undefined;
  return test && !test.isEntry && refilled.some((each) => !overlaps(each, test.place)) ? test : undefined;
}

/** Whether the flag's name says that the guarded code runs while the cache is out of date. Absent if it says nothing. */
function asksForWork({ place, isSet }: StateTest): boolean | undefined {
  const name = namesOf(place).at(-1) ?? '';
  if (PENDING_WORK_FLAG.test(name)) return isSet;
  return FILLED_FLAG.test(name) ? !isSet : undefined;
}

function assigns(write: Write, flag: Place, value: boolean): boolean {
  if (write.how !== 'assign' || !write.value || !samePlace(write.place, flag)) return false;
  return constantOf(write.value)?.value === value;
}

export function flawedFlag(condition: Condition, cache: GetterMemo): Flaw | undefined {
  const test = flagTestOf(condition, cache);
  if (!test) return undefined;
  const { place: state, isSet } = test;
  const { guard, writes, trace, getter } = cache;
  const touching = trace.writes.filter(({ place }) => overlaps(place, state));
  // Lowering the flag only where it is down already does nothing.
  const idle = touching.filter((write) => guardsOf(write).some((each) => areOpposite(each, guard)));
  if (!touching.every((write) => assigns(write, state, idle.includes(write) ? !isSet : isSet))) return undefined;

  const at = testAround(condition);
  // As in `if (!dirty) { refresh(); dirty = false }`: the write shows what the test was meant to be.
  const repeatsTest = touching.some((write) => writes.includes(write));
  const usage = usageOf(state);
  if (isUpsideDown(test, usage, repeatsTest)) return repeatsTest ? { kind: 'inverted', at, state } : undefined;

  const isIdle = (assigned: Assigned): boolean => idle.some((write) => isPartOf(assigned, write));
  if (!usage?.assignments.every((each) => isIdle(each) || keepsRaised(each, isSet))) return undefined;
  if (!(asksForWork(test) ? isRaised(usage, isSet) : isRaisedInVain(usage, isSet))) return undefined;
  // A public flag may be for others to lower, unless it is named after this very getter.
  if (usage.reach === 'open' && !usage.name.toLowerCase().includes(getter.member.name.toLowerCase())) return undefined;
  return { kind: 'neverSettled', at, state, other: isBoolean(usage) && !repeatsTest ? !isSet : undefined };
}

/** Whether the work runs while the cache is up to date. What setters do to the flag shows that best, and else its name. */
function isUpsideDown(test: StateTest, usage: Usage | undefined, repeatsTest: boolean): boolean {
  const turning = usage?.assignments.filter(({ value, isInitial }) => !isInitial && truthOf(value) === !test.isSet);
  const isTurnedBy = (kind: string): boolean => repeatsTest && !!turning?.some(({ within }) => within?.kind === kind);
  return isTurnedBy('set') || !(asksForWork(test) ?? !isTurnedBy('method'));
}

/** Whether an assignment leaves the flag on the side that lets the work run. A constructor may start it on either. */
function keepsRaised({ operator, value, isInitial }: Assigned, isSet: boolean): boolean {
  if (operator === '|=' || operator === '||=') return isSet;
  return truthOf(value) === isSet || (isInitial && truthOf(value) !== undefined);
}

function isBoolean({ initial, assignments }: Usage): boolean {
  const values = [initial, ...assignments.map(({ value }) => value)];
  return values.some((value) => value && typeof constantOf(value)?.value === 'boolean');
}

/** The visible code does use the flag, so its owner is no other file. */
function isRaised({ initial, assignments }: Usage, isSet: boolean): boolean {
  return truthOf(initial) === isSet || assignments.some(({ value }) => truthOf(value) !== !isSet);
}

/** A flag of any name that starts out raised, and is raised again, was meant to be lowered in between. */
function isRaisedInVain(usage: Usage, isSet: boolean): boolean {
  return isBoolean(usage) && truthOf(usage.initial) === isSet && usage.assignments.some(({ isInitial }) => !isInitial);
}

/** The flag of a cache that has no other test, and that lowers it. */
function loweredFlagOf(cache: GetterMemo): PlaceValue | undefined {
  const [condition, another] = conditionsOf(cache.guard);
  const test = condition && !another ? flagTestOf(condition, cache) : undefined;
  if (!test || !ownerOf(test.place) || !isExact(test.place)) return undefined;
  const lowers = (write: Write): boolean => assigns(write, test.place, !test.isSet);
  // A flag that the getter also turns back, as it would `busy`, keeps the work from running twice at once.
  const staysDown = cache.trace.writes.every((write) => !overlaps(write.place, test.place) || lowers(write));
  return (asksForWork(test) ?? staysDown) && cache.writes.some(lowers) ? test.place : undefined;
}

const memosByFlag = memo((owner: Owner): Map<string, GetterMemo[]> => {
  const result = new Map<string, GetterMemo[]>();
  for (const { getter } of owner.members.values()) {
    for (const cache of isImplemented(getter) ? memosOfGetter(getter) : []) {
      const flag = loweredFlagOf(cache);
      if (flag) append(result, flag.path.join('.'), cache);
    }
  }
  return result;
});

/** Two getters that lower one flag and each refresh only their own value: whichever is read second is stale. */
export function sharedFlag(cache: GetterMemo): Flaw | undefined {
  const state = loweredFlagOf(cache);
  const [condition] = conditionsOf(cache.guard);
  const { getter, refilled } = cache;
  const [first] = (state && memosByFlag(getter.member.owner).get(state.path.join('.'))) ?? [];
  if (!state || !condition || !first || first.getter === getter) return undefined;
  const values = refilled.filter((each) => !overlaps(each, state));
  if (values.some((value) => first.changed.some((each) => overlaps(each, value)))) return undefined;
  // Reading this getter on the way refreshes both.
  if (readsOf(first.getter).some(({ path }) => path[0] === getter.member.name)) return undefined;
  return {
    kind: 'sharedFlag',
    at: testAround(condition),
    state,
    other: nameSiteOf(first.getter),
  };
}
