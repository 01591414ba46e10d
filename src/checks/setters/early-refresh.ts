// A setter that brings derived state up to date, and only then stores what that state is derived from.
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import { conditionsOf, firmGuardOf, mayPrecede, testedBy, type Event } from '../../flow/guards.js';
import { invocationsOf, type Invocation } from '../../flow/sites/invocations.js';
import { eventAt, isDuring } from '../../flow/sites/order.js';
import { distanceOf, isOwnCode } from '../../flow/sites/own-code.js';
import { covers, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { ownReadsIn } from '../../flow/reads.js';
import { placeRead, plainStoresOf, readsPlace } from '../../flow/stores.js';
import { summaryOf } from '../../flow/summaries.js';
import type { Trace } from '../../flow/trace.js';
import type { PlaceValue } from '../../flow/values.js';
import { REFRESHING_NAME } from '../../knowledge/conventions.js';
import { memo } from '../../memo.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import type { Accessor, Owner } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import type { GuardFault } from './guard-fault.js';

type Keeping = Event & { readonly place: PlaceValue };

/** Where the setter's own text keeps its value: by assignment, or by `field.copy(value)`. */
function keepingsOf(trace: Trace): Keeping[] {
  const assigned = plainStoresOf(trace).filter((store) => isOwnCode(store) && usesInput(store.value));
  const copied = invocationsOf(trace).flatMap((call) => {
    const isCopy = isOwnCode(call) && /^(copy|copyFrom|set)$/.test(call.name) && isGivenValue(call.args[0]);
    const place = isCopy && call.receiver ? placeRead(call.receiver) : undefined;
    return place && ownerOf(place) && place.path.length > 0 ? { ...call, place } : [];
  });
  return [...assigned, ...copied];
}

function refreshesOf(trace: Trace): Invocation[] {
  return invocationsOf(trace).filter(
    (call) => isOwnCode(call) && call.isFollowed && REFRESHING_NAME.test(snakeCase(call.name)),
  );
}

/** The refreshing methods that some setter of an owner calls after it has stored its value. */
const refreshedAfterwards = memo((owner: Owner): Set<string> => {
  const traces = [...owner.members.values()].flatMap(({ setter }) =>
    isImplemented(setter) ? summaryOf(setter).trace : [],
  );
  const calls = traces.flatMap((trace) =>
    refreshesOf(trace).filter((call) => trace.writes.some((write) => mayPrecede(write, call))),
  );
  return new Set(calls.map(({ name }) => name));
});

/** Each refresh that comes before a store, is not told the new value, and does not run again. */
function refreshesBeforeStores(trace: Trace, owner: Owner): [Invocation, Keeping][] {
  return refreshesOf(trace).flatMap((call) =>
    keepingsOf(trace)
      .filter((keeping) => mayPrecede(call, keeping) && !call.args.some(usesInput))
      .filter((keeping) => !trace.calls.some(({ name, order }) => name === call.name && order > keeping.order))
      // Without a sibling that does it the other way round, the order may be meant.
      .filter(() => refreshedAfterwards(owner).has(call.name))
      .map((keeping): [Invocation, Keeping] => [call, keeping]),
  );
}

export function earlyRefreshesOf(setter: Implemented<Accessor>): GuardFault[] {
  const { owner } = setter.member;
  const summary = summaryOf(setter);
  if (refreshesBeforeStores(summary.trace, owner).length === 0) return [];
  const trace = summary.expand(() => true);
  if (!trace.isComplete) return [];
  for (const [call, keeping] of refreshesBeforeStores(trace, owner)) {
    if (!worksFrom(call, keeping.place, trace) || settlesAccount(call, keeping, trace)) continue;
    // As in `this._on = true; this.update(); …; this._on = on`, where the update has its new value already.
    if (trace.writes.some((write) => samePlace(write.place, keeping.place) && mayPrecede(write, call))) continue;
    const isDoubtful = isStepOfOtherWork(call, keeping);
    return [{ kind: 'refreshesBeforeStore', at: call, subject: keeping.place, store: keeping, isDoubtful }];
  }
  return [];
}

/** As in `if (mesh) { this.attach(mesh); this.update(); }`: a branch of its own, which does not ask about a change. */
function isStepOfOtherWork(call: Invocation, keeping: Keeping): boolean {
  const guard = firmGuardOf(call);
  if (!guard || guard === firmGuardOf(keeping)) return false;
  return !conditionsOf(guard).some((each) => testedBy(each).places.some((place) => covers(keeping.place, place)));
}

/** The old value may be due one last use, as when time is settled at the old speed. The setter then goes on from the result. */
function settlesAccount(call: Invocation, keeping: Keeping, { writes, reads }: Trace): boolean {
  const results = writes.filter((write) => isDuring(write, call));
  return reads.some(
    (read) => isOwnCode(read) && read.order > keeping.order && results.some(({ place }) => readsPlace(read, place)),
  );
}

/** Whether a helper, or one that it calls, reads a place or a part of it. */
function worksFrom(call: Invocation, place: Place, trace: Trace): boolean {
  return [...ownReadsIn(trace), ...trace.reads.flatMap((read) => placeRead(read) ?? [])].some(
    (read) => covers(place, read) && isDuring(read, call) && distanceOf(eventAt(read, trace) ?? call) <= 2,
  );
}
