import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween } from '../../flow/frames.js';
import { guardsOf, testsOf } from '../../flow/guards.js';
import { isAssignedOutside } from '../../flow/fields/outer-state.js';
import { overlaps } from '../../flow/places.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import type { PlaceValue } from '../../flow/values.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

/** The first static field or module variable behind a getter's result that other code assigns again. */
export function reassignedStateOf(getter: Implemented<Accessor>): PlaceValue | undefined {
  const trace = traceOf(getter);
  const returns = ownReturnsOf(trace);
  const { places } = dependenciesOf(
    ...testsOf(returns.flatMap(guardsOf)),
    ...returns.flatMap(({ value }) => value ?? []),
  );
  // What the getter fills in itself is a lazy singleton or a cache, whoever resets it.
  const isFilledIn = (place: PlaceValue): boolean => trace.writes.some((write) => overlaps(write.place, place));
  return places.find((place) => !accessorBetween(place.frame) && !isFilledIn(place) && isAssignedOutside(trace, place));
}
