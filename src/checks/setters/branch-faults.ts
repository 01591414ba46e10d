// Branches of a setter that lead the wrong way.
import { comparisonOf, presenceIn } from '../../flow/sites/comparisons.js';
import { consumersOf } from '../../flow/sites/consumers.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { operationsOf } from '../../flow/sites/expressions.js';
import { forkTestOf } from '../../flow/sites/forks.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import {
  areOpposite,
  conditionsOf,
  guardsOf,
  operandsOf,
  requirementsOf,
  testedBy,
  type Condition,
  type Guard,
} from '../../flow/guards.js';
import { invocationsOf } from '../../flow/sites/invocations.js';
import { ownFramesOf } from '../../flow/sites/own-code.js';
import { isInput, overlaps, samePlace } from '../../flow/places.js';
import { changesStored, placeRead, plainStoresOf, readsPlace, type PlainStore } from '../../flow/stores.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf } from '../../flow/values.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import type { GuardFault } from './guard-fault.js';

export function branchFaultsOf(setter: Implemented<Accessor>): GuardFault[] {
  const summary = summaryOf(setter);
  const switched = invocationsOf(summary.trace)
    .filter(({ helper }) => helper)
    .flatMap(guardsOf)
    .flatMap(fieldsTestedWithValue);
  const trace = summary.expand(
    (helper) => changesStored(setter, helper) || switched.some((field) => helper.mayWrite(field)),
  );
  const stores = plainStoresOf(trace).filter(({ guard, frame }) => guard && !accessorBetween(frame));
  const faults = stores.flatMap((store) => invertedGuardOf(store, trace) ?? undoingElseOf(store, stores) ?? []);
  return [...faults, ...constantTestsOf(trace)];
}

/** The `_helper` of `if (on && !this._helper)`. */
function fieldsTestedWithValue(guard: Guard): string[] {
  const tested = conditionsOf(guard).flatMap((condition) => presenceIn(condition)?.of ?? []);
  return tested.some(isGivenValue) ? tested.flatMap((each) => placeRead(each)?.path[0] ?? []) : [];
}

/** As in `if (value !== this._size) return`, before the only store. */
function invertedGuardOf(store: PlainStore, { writes }: Trace): GuardFault | undefined {
  const test = requirementsOf(store).find((condition) => {
    const operands = condition.kind === 'equal' && condition.holds ? operandsOf(condition) : [];
    return operands.some(isGivenValue) && operands.some((operand) => readsPlace(operand, store.place));
  });
  if (!test || !isGivenValue(store.value)) return undefined;
  if (writes.some((write) => write !== store && overlaps(write.place, store.place))) return undefined;
  return { kind: 'invertedGuard', at: comparisonOf(test), subject: store.place };
}

/** As in `if (on && !this._helper) create(); else if (this._helper) remove()`, where a second `true` removes it. */
function undoingElseOf(store: PlainStore, stores: readonly PlainStore[]): GuardFault | undefined {
  const isFilled = fills(store);
  const asksForWork = (condition: Condition): boolean => {
    const presence = presenceIn(condition);
    return presence?.isPresent === !isFilled && readsPlace(presence.of, store.place);
  };
  for (const guard of guardsOf(store)) {
    const conditions = conditionsOf(guard).filter(({ isRequired }) => isRequired);
    const given = conditions.find((condition) => isGivenValue(presenceIn(condition)?.of));
    if (!given || !conditions.some(asksForWork)) continue;
    const undoing = stores.find(
      (other) => samePlace(other.place, store.place) && fills(other) !== isFilled && followsFrom(other, guard),
    );
    if (!undoing || isGivenValue(undoing.value)) continue;
    const own = undoing.guard;
    const hasOwnTest = own?.frame === guard.frame && !areOpposite(own, guard);
    const at = forkTestOf(hasOwnTest ? own : guard);
    return { kind: 'elseUndoes', at, subject: store.place, lacks: hasOwnTest ? given : undefined };
  }
  return undefined;
}

function fills({ value }: PlainStore): boolean {
  const constant = constantOf(value);
  return !constant || Boolean(constant.value);
}

/** Whether a store lies in the other arm of a guard, and no further test looks at the setter's value. */
function followsFrom(store: PlainStore, guard: Guard): boolean {
  const guards = guardsOf(store);
  const opposite = guards.find((each) => areOpposite(each, guard));
  if (!opposite) return false;
  const others = guards.filter((each) => each !== opposite).flatMap(conditionsOf);
  return !others.some((condition) => testedBy(condition).places.some(isInput));
}

/** As in `typeof (value === 'undefined') ? 1 : value`: the name of a type is never empty. */
function constantTestsOf(trace: Trace): GuardFault[] {
  return ownFramesOf(trace)
    .flatMap(operationsOf)
    .filter((each) => each.operator === 'typeof' && isOnlyTested(each))
    .map((at) => ({ kind: 'alwaysTrue', at, subject: at }));
}

function isOnlyTested(site: Site): boolean {
  const consumers = consumersOf(site);
  return consumers.length > 0 && consumers.every(({ how }) => how === 'tested');
}
