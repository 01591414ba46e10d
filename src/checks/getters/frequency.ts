// Whether a getter does something whenever it is read, or only on some of its paths.
import { forkKindOf } from '../../flow/sites/forks.js';
import { isSameSite } from '../../flow/forms.js';
import { areOpposite, guardsOf, type Event, type Guard } from '../../flow/guards.js';
import { samePlace } from '../../flow/places.js';
import { resultsOf } from '../../flow/backing.js';
import { mayBeMissing, mayBeSkipped, mayReturnNothing } from '../../flow/sites/routes.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf, type Value } from '../../flow/values.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { builtResultsOf, restoringWritesOf } from './results.js';

type Getter = Implemented<Accessor>;

/** Whether no read that returns can go round an event. A loop is taken to run. */
export function happensOnEachRead(event: Event | Pick<Event, 'guard'>, getter: Getter): boolean {
  const isOnlyWayOn = (guard: Guard): boolean =>
    forkKindOf(guard) === 'loop' ||
    traceOf(getter).throws.some((each) => each.guard?.branch.exits === 'throw' && areOpposite(each.guard, guard));
  const isOptional = 'frame' in event && mayBeSkipped(event);
  return !isOptional && guardsOf(event).every(isOnlyWayOn);
}

/** Whether all that a getter can return is made for that read, and is of the given kind. */
export function makesOnEachRead(getter: Getter, isOfKind: (value: Value) => boolean): boolean {
  const isMade = (value: Value): boolean =>
    builtResultsOf(getter).some((built) => isSameSite(built, value)) && isOfKind(value) && !mayBeMissing(value);
  const isRebuilt = (result: Value): boolean =>
    isPlace(result) &&
    restoringWritesOf(getter).some(
      (write) =>
        samePlace(write.place, result) &&
        happensOnEachRead(write, getter) &&
        !!write.value &&
        valuesOf(write.value).every(isMade),
    );
  return (
    !mayReturnNothing(traceOf(getter).root) && resultsOf(getter).every((result) => isMade(result) || isRebuilt(result))
  );
}
