// A store that runs only while the value, or what it overwrites, is truthy.
import { comparisonOf } from '../../flow/sites/comparisons.js';
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import { operationAt, operationsOf } from '../../flow/sites/expressions.js';
import { forkTestOf } from '../../flow/sites/forks.js';
import { typeAt } from '../../flow/forms.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import {
  areOpposite,
  conditionsOf,
  guardsOf,
  requirementsOf,
  type Condition,
  type Event,
  type Guard,
} from '../../flow/guards.js';
import { invocationsOf } from '../../flow/sites/invocations.js';
import { distanceOf } from '../../flow/sites/own-code.js';
import { isInput, overlaps } from '../../flow/places.js';
import { readsPlace, storeTraceOf } from '../../flow/stores.js';
import type { Trace } from '../../flow/trace.js';
import { constantOf, type PlaceValue } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { POINT_ON_A_SCALE } from '../../knowledge/conventions.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import { falsyValueIn, falsyValueOf, hasOrdinaryZero } from './falsy-values.js';
import type { GuardFault } from './guard-fault.js';

/** What keeps the value: a write, or a call such as `setOpacity(value)` in a setter that has none. */
type Keeping = Event & { readonly place?: PlaceValue; readonly value?: Site | undefined };

export function falsyGuardsOf(setter: Implemented<Accessor>): GuardFault[] {
  const trace = storeTraceOf(setter);
  const store = trace.seesEveryHelper ? guardedKeepingOf(trace) : undefined;
  if (!store) return [];
  for (const guard of guardsOf(store)) {
    for (const { kind, holds, isRequired, left } of conditionsOf(guard)) {
      const fault = kind === 'truthy' && holds && isRequired ? faultOf(left, store, setter) : undefined;
      if (!fault || isHandledElsewhere(guard, store, trace) || isLatch(fault, store)) continue;
      // A helper's parameter stands for the setter's argument, but the test is the helper's.
      return [guard.frame === left.frame ? fault : { ...fault, at: forkTestOf(guard) }];
    }
  }
  return [];
}

/** As in `if (!ready || this._ready) return; this._ready = ready`, which is meant to be set once. */
function isLatch({ kind, falsy }: GuardFault, store: Keeping): boolean {
  const isUnset = ({ kind, holds, left }: Condition): boolean =>
    kind === 'truthy' && !holds && !!store.place && readsPlace(left, store.place);
  return kind === 'ignoresFalsy' && falsy === 'false' && guardsOf(store).flatMap(conditionsOf).some(isUnset);
}

/** As in `if (width) this._width = width`, where zero may well stand for "not given". */
function mayZeroBeUnset(setter: Accessor): boolean {
  return !POINT_ON_A_SCALE.test(snakeCase(setter.member.name)) && !hasOrdinaryZero(setter);
}

function guardedKeepingOf(trace: Trace): Keeping | undefined {
  const isGuarded = (event: Event): boolean => event.guard !== undefined && !event.frame.held && distanceOf(event) <= 1;
  // Another setter's guard is its own affair.
  const isOwn = (event: Event): boolean => isGuarded(event) && !accessorBetween(event.frame);
  return (
    trace.writes.find((write) => isOwn(write) && write.how === 'assign' && keepsValue(write)) ??
    invocationsOf(trace).find((call) => isOwn(call) && call.name.startsWith('set') && call.args.some(isGivenValue))
  );
}

function keepsValue({ value, place }: Write): boolean {
  return value !== undefined && !isInput(place) && usesInput(value);
}

function faultOf(tested: Site, store: Keeping, setter: Accessor): GuardFault | undefined {
  const { place, value } = store;
  // The place has the type of the value only if that is stored as it is.
  const isAsGiven = place !== undefined && isGivenValue(value);
  if (place && readsPlace(tested, place)) {
    const falsy = isAsGiven ? falsyValueOf(setter, place) : falsyValueIn(typeAt(tested));
    // As in `if (this._loading) this._loading = loading`, a flag that is meant to go down once.
    return falsy && { kind: 'testsTarget', at: tested, subject: tested, falsy, isDoubtful: falsy === 'false' };
  }
  if (!isGivenValue(tested) || isOutOfRange(store) || dividesByValue(store)) return undefined;
  const falsy = falsyValueOf(setter, ...(isAsGiven ? [place] : []));
  const isDoubtful = falsy === '0' && mayZeroBeUnset(setter);
  return falsy && { kind: 'ignoresFalsy', at: tested, subject: tested, falsy, isDoubtful };
}

/** Whether the other arm does something, or the value or its place is also dealt with outside the guard. */
function isHandledElsewhere(guard: Guard, store: Keeping, trace: Trace): boolean {
  const isOutside = (event: Event): boolean => !guardsOf(event).includes(guard);
  const isInOtherArm = (event: Event): boolean => guardsOf(event).some((each) => areOpposite(each, guard));
  const calls = invocationsOf(trace).filter(isOutside);
  const writes = trace.writes.filter(isOutside);
  return (
    [...trace.throws, ...calls, ...writes].some(isInOtherArm) ||
    writes.some((write) => (store.place && overlaps(write.place, store.place)) || keepsValue(write)) ||
    calls.some((call) => !call.isFollowed && call.order > store.order && call.args.some(usesInput))
  );
}

/** As in `if (size && size > 0)`, where zero is turned away on purpose. */
function isOutOfRange(store: Keeping): boolean {
  return requirementsOf(store).some((condition) => {
    if (condition.kind !== 'ordered' || !isGivenValue(condition.left)) return false;
    const test = operationAt(comparisonOf(condition));
    const bound = condition.right && constantOf(condition.right)?.value;
    if (!test) return false;
    // A minimum that is not known may well be above zero.
    if (typeof bound !== 'number') return test.operator.startsWith('>') === condition.holds;
    const passes = bound === 0 ? test.operator.endsWith('=') : test.operator.startsWith('<') === bound > 0;
    return passes !== condition.holds;
  });
}

function dividesByValue({ frame, place }: Keeping): boolean {
  return operationsOf(frame).some(
    ({ operator, operands: [, divisor] }) =>
      /^[/%]=?$/.test(operator) && (isGivenValue(divisor) || (place !== undefined && readsPlace(divisor, place))),
  );
}
