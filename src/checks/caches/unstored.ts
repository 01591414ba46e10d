// Paths through a lazy getter that hand out a new object and do not keep it.
import { UNREADY_FLAG } from '../../knowledge/caching.js';
import { callAt, isSameSite } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import {
  conditionsOf,
  guardsOf,
  isUnder,
  mayPrecede,
  testedBy,
  type Condition,
  type Guard,
} from '../../flow/guards.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import type { Return } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import type { Flaw, GetterMemo } from './getter-memos.js';
import { isFill, isReturned } from './flawed-slots.js';
import { stateTestOf } from '../../flow/memos/tests.js';
import { forkKindOf } from '../../flow/sites/forks.js';

/** The returns under the test of an empty slot that hand out a new object, while another path stores one. */
export function unstoredResults(cache: GetterMemo): Flaw[] {
  const { guard, writes, trace } = cache;
  const exits = trace.returns.filter((exit) => exit.frame === guard.frame && isUnder(exit, guard));
  if (exits.length === 0) return [];
  const tests = conditionsOf(guard).map(stateTestOf);
  const slot = tests.find((test) => test && !test.isSet && isReturned(test.place, cache))?.place;
  const fills = slot ? writes.filter((write) => samePlace(write.place, slot) && isFill(write)) : [];
  if (!slot || fills.length === 0) return [];
  return exits.flatMap((exit): Flaw[] => {
    const { value } = exit;
    if (!value || fills.some((fill) => mayPrecede(fill, exit)) || isFallback(exit, guard)) return [];
    const isLost = valuesOf(value).every(isNewObject) && !isKeptElsewhere(value, cache);
    return isLost ? [{ kind: 'notStored', at: value, state: slot }] : [];
  });
}

function isNewObject(value: Value): boolean {
  const call = callAt(value);
  if (!call?.isNew) return !!call && value.kind !== 'place' && /^[#_]?(create|make|build)/.test(call.name);
  // An empty collection says "nothing yet".
  return call.args.length > 0 || !/^(Map|Set|Array|\w*(Collection|List))$/.test(call.name);
}

function isKeptElsewhere(value: Site, { writes }: GetterMemo): boolean {
  const kept = writes.flatMap((write) => (write.container && write.value ? valuesOf(write.value) : []));
  return valuesOf(value).some((made) => kept.some((each) => isSameSite(each, made)));
}

/** Whether a path is taken because something is missing or has failed, so that its result is only for now. */
function isFallback(exit: Return, cacheGuard: Guard): boolean {
  const guards = guardsOf(exit);
  return guards
    .slice(0, guards.indexOf(cacheGuard))
    .some((guard) => forkKindOf(guard) === 'catch' || conditionsOf(guard).some(mayChange));
}

/** What is true of the platform stays so, and so does a choice by an option. Other state of the object may change. */
function mayChange(condition: Condition): boolean {
  const { places } = testedBy(condition);
  if (places.some(({ path }) => UNREADY_FLAG.test(path.at(-1) ?? ''))) return true;
  const test = stateTestOf(condition);
  const isChoice = test ? test.isSet : condition.kind === 'equal' && condition.holds;
  return places.some(ownerOf) && !isChoice;
}
