// A setter that disposes of a value, and keeps it all the same.
import { readsState } from '../../flow/backing.js';
import { presenceIn } from '../../flow/sites/comparisons.js';
import { isGivenValue } from '../../flow/dependencies.js';
import { conditionsOf, guardsOf, isUnder, mayPrecede, requirementsOf, type Event } from '../../flow/guards.js';
import { invocationsOf, isComparable, type Invocation } from '../../flow/sites/invocations.js';
import { isOwnCode } from '../../flow/sites/own-code.js';
import { covers, ownerOf } from '../../flow/places.js';
import { placeRead, readsPlace, storeSeenBy } from '../../flow/stores.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import type { PlaceValue } from '../../flow/values.js';
import { DISPOSING_NAME } from '../../knowledge/subscriptions.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';

export interface Disposal {
  readonly kind: 'disposesNew' | 'keepsDisposed';
  readonly at: Invocation;
  readonly field: PlaceValue;
}

export function faultyDisposalsOf(setter: Implemented<Accessor>): Disposal[] {
  const summary = summaryOf(setter);
  const fields = disposalsIn(summary.trace).flatMap(({ field }) => field.path);
  if (fields.length === 0) return [];
  const trace = summary.expand((helper) => fields.some((field) => helper.mayWrite(field)));
  if (!isComparable(trace)) return [];
  for (const { at, field } of disposalsIn(trace)) {
    if (isJustStored(field, at, trace)) return [{ kind: 'disposesNew', at, field }];
    if (staysOnNull(field, at, trace) && readsState(setter.member, [field]))
      return [{ kind: 'keepsDisposed', at, field }];
  }
  return [];
}

/** The calls in a setter's own code that dispose of what a field holds. */
function disposalsIn(trace: Trace): Omit<Disposal, 'kind'>[] {
  return invocationsOf(trace).flatMap((at) => {
    const disposed = isOwnCode(at) && DISPOSING_NAME.test(at.name) && (at.args[0] ?? at.receiver);
    const field = disposed ? placeRead(disposed) : undefined;
    return field?.path.length === 1 && ownerOf(field) === trace.root.self ? { at, field } : [];
  });
}

/** As in `this._mesh = mesh; this._mesh?.dispose()`. Under any further test, as of a `disposed` flag, it may be meant. */
function isJustStored(field: PlaceValue, call: Invocation, trace: Trace): boolean {
  const store = storeSeenBy(field, trace);
  if (!store || !isGivenValue(store.value)) return false;
  return guardsOf(call)
    .filter((guard) => !isUnder(store, guard))
    .flatMap(conditionsOf)
    .every((condition) => readsPlace(presenceIn(condition)?.of, field));
}

/** As in `this._effect?.dispose(); if (value) this._effect = make(value)`. */
function staysOnNull(field: PlaceValue, call: Invocation, { writes, throws }: Trace): boolean {
  const replacements = writes.filter(({ place }) => covers(place, field));
  if (replacements.length === 0 || needsValue(call)) return false;
  if (throws.some((each) => isOwnCode(each) && mayPrecede(call, each))) return false;
  return replacements.every((write) => write.order > call.order && needsValue(write));
}

/** Whether something is skipped when the setter is given `null`. */
function needsValue(event: Event): boolean {
  return requirementsOf(event).some((condition) => {
    const presence = presenceIn(condition);
    return presence?.isPresent && isGivenValue(presence.of);
  });
}
