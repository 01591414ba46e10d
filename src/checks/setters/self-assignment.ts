// A setter that empties the collection which its getter hands out, and then copies from its value.
import { headOf, storageOf } from '../../flow/backing.js';
import { comparedBy, presenceIn } from '../../flow/sites/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { formOf, partsOf } from '../../flow/forms.js';
import { accessorBetween } from '../../flow/frames.js';
import { conditionsOf, guardsOf, mayPrecede, type Event } from '../../flow/guards.js';
import { samePlace, type Place } from '../../flow/places.js';
import { summaryOf, type Summary } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import { containerOf, empties, type Write } from '../../flow/writes.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

/** The write that empties the value itself in `list = a.items; list.push(x); a.items = list`. */
export function emptyingOfValue(setter: Implemented<Accessor>): Write | undefined {
  const homes = storageOf(setter.member);
  const trace = summaryOf(setter).expand((helper) => homes.some((home) => emptiedBy(helper).has(headOf(home))));
  const emptying = trace.writes.find((write) => {
    const collection = accessorBetween(write.frame) ? undefined : collectionEmptiedBy(write);
    return collection && homes.some((home) => samePlace(home, collection));
  });
  return emptying && !isComparedFirst(emptying) && usesValueAfter(emptying, trace) ? emptying : undefined;
}

function collectionEmptiedBy(write: Write): Place | undefined {
  return empties(write) ? containerOf(write) : undefined;
}

const emptiedBy = memo(({ reached }: Summary): Set<string> => {
  const writes = reached.flatMap(({ trace }) => trace.writes);
  return new Set(writes.flatMap((write) => collectionEmptiedBy(write) ?? []).map(headOf));
});

function usesValueAfter(emptying: Write, { reads, calls, writes, iterables }: Trace): boolean {
  const isLater = (event: Event): boolean => mayPrecede(emptying, event);
  const operands = [...reads, ...calls, ...writes].filter(isLater).flatMap((event) => partsOf(formOf(event)));
  return [...operands, ...iterables.filter(isLater)].some(isGivenValue);
}

/** As in `if (value === this._items) return`, or in `if (!value)`, where the value is no collection at all. */
function isComparedFirst(write: Write): boolean {
  return guardsOf(write)
    .flatMap(conditionsOf)
    .some((condition) => {
      const operands = comparedBy(condition);
      if (operands?.some(isGivenValue) && !operands.some(constantOf)) return true;
      const presence = presenceIn(condition);
      return presence?.isPresent === false && isGivenValue(presence.of);
    });
}
