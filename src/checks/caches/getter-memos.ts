// The memos of a getter, and the flaws that keep one from working.
import { resultsOf } from '../../flow/backing.js';
import { isResultUnused } from '../../flow/sites/consumers.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { callAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { isDecidedByTest, memosIn, type Memo } from '../../flow/memos/index.js';
import { escapesSight } from '../../flow/outside.js';
import { overlaps, type Place } from '../../flow/places.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { isPlace, targetsOf, type PlaceValue } from '../../flow/values.js';
import { buildsOnItself, containerOf, type Write } from '../../flow/writes.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { calleeKindOf } from '../../flow/sites/callees.js';

/** A memo of a getter, with what it has to do with the getter's result. */
export interface GetterMemo extends Memo {
  readonly getter: Implemented<Accessor>;
  /** All that the guarded code writes, or hands to a call that may fill it. */
  readonly changed: readonly PlaceValue[];
  /** The stored state that the result is made of, and that the guarded code works out anew. */
  readonly refilled: readonly PlaceValue[];
  /** The stored state that the getter may return as it is. */
  readonly returned: readonly PlaceValue[];
}

/** Why a memo cannot work. */
export interface Flaw {
  readonly kind:
    | 'neverSettled'
    | 'inverted'
    | 'keyNotStored'
    | 'neverFilled'
    | 'wrongSlot'
    | 'notStored'
    | 'wrongSentinel'
    | 'sharedFlag';
  /** The guilty expression. */
  readonly at: Site;
  /** The flag, key or slot that is tested. */
  readonly state: PlaceValue;
  /** The value that it ought to get or does get, or the place that is filled in its stead. */
  readonly other?: Site | boolean | 'null' | 'undefined';
}

export const memosOfGetter = memo((getter: Implemented<Accessor>): GetterMemo[] => {
  const trace = traceOf(getter);
  // What lies past a limit may settle the cache.
  if (!trace.seesEveryHelper || trace.writes.length > MAX_WRITES) return [];
  // Another getter answers for its own.
  const memos = memosIn(trace).filter((each) => isDecidedByTest(each) && !accessorBetween(each.guard.frame));
  if (memos.length === 0) return [];
  const returned = resultsOf(getter).filter(isPlace);
  const results = ownReturnsOf(trace).flatMap(({ value }) => value ?? []);
  const used = [...returned, ...dependenciesOf(...results).places];
  if (used.length === 0) return [];
  const isUsed = (place: Place): boolean => used.some((each) => overlaps(each, place));

  return memos.flatMap((each) => {
    const { writes } = each;
    const calls = each.calls.filter((call) => calleeKindOf(call) === 'unseen' && isResultUnused(call));
    // A method out of sight may do what seems to be missing.
    if (calls.some(escapesSight)) return [];
    const stored = writes.flatMap((write) => {
      const place = { ...write.place, ...containerOf(write) };
      return isUsed(place) && replaces(write) ? place : [];
    });
    const outputs = calls.flatMap(outputsOf);
    const changed = [...writes.map(({ place }) => place), ...outputs];
    const refilled = [...stored, ...outputs.filter(isUsed)];
    return { ...each, getter, changed, refilled, returned };
  });
});

/** Counting and draining are effects, whatever guards them. */
function replaces(write: Write): boolean {
  return write.how !== 'take' && write.how !== 'append' && !buildsOnItself(write);
}

/** What a call that is made for its effect may fill, as in `this.#box.copy(…)` or `invert(this.#inverse, …)`. */
function outputsOf(site: Site): PlaceValue[] {
  const call = callAt(site);
  const candidates = call && !call.isNew ? [call.receiver, call.args[0], call.args.at(-1)] : [];
  return candidates.flatMap((each) => (each ? targetsOf(each) : [])).filter(({ path }) => path.length > 0);
}
