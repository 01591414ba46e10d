// A setter that brings derived state up to date, and only then stores what that state is derived from.
import { REFRESHING_NAME } from '../../knowledge/conventions.js';
import { memo } from '../../memo.js';
import type { FunctionNode } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import type { Accessor, Owner } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import { isGivenValue, usesInput } from '../../flow/dependencies.js';
import { nodeInAccessor } from '../../flow/frames.js';
import { conditionsOf, firmGuardOf, mayPrecede, testedBy, type Event } from '../../flow/guards.js';
import { placeRead, plainStoresOf } from '../../flow/stores.js';
import { invocationsOf } from '../../flow/invocations.js';
import { covers, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { comesBefore } from '../../flow/sequence.js';
import { lowered } from '../../flow/effects.js';
import { traceOf, type Call, type Trace } from '../../flow/trace.js';
import type { PlaceValue } from '../../flow/values.js';
import type { GuardFault } from './guard-fault.js';

type Keeping = Event & { readonly place: PlaceValue };

/** Where the setter's own text keeps its value: by assignment, or by `field.copy(value)`. */
function keepingsOf(trace: Trace): Keeping[] {
  const assigned = plainStoresOf(trace).filter(({ frame, value }) => frame === trace.root && usesInput(value));
  const copied = invocationsOf(trace).flatMap((call) => {
    const isCopy = call.frame === trace.root && /^(copy|copyFrom|set)$/.test(call.name) && isGivenValue(call.args[0]);
    const place = isCopy && call.receiver ? placeRead(call.receiver) : undefined;
    return place && ownerOf(place) && place.path.length > 0 ? { ...call, place } : [];
  });
  return [...assigned, ...copied];
}

function refreshesOf({ calls, root }: Trace): Call[] {
  return calls.filter(({ frame, callee, name }) => frame === root && callee && REFRESHING_NAME.test(snakeCase(name)));
}

/** The refreshing methods that some setter of an owner calls after it has stored its value. */
const refreshedAfterwards = memo((owner: Owner): Set<FunctionNode | undefined> => {
  const traces = [...owner.members.values()].flatMap(({ setter }) => (isImplemented(setter) ? traceOf(setter) : []));
  const calls = traces.flatMap((trace) =>
    refreshesOf(trace).filter((call) => trace.writes.some((write) => mayPrecede(write, call))),
  );
  return new Set(calls.map(({ callee }) => callee));
});

export function earlyRefreshesOf(setter: Implemented<Accessor>): GuardFault[] {
  const trace = traceOf(setter);
  const refreshes = refreshesOf(trace);
  if (refreshes.length === 0 || !trace.isComplete) return [];
  for (const keeping of keepingsOf(trace)) {
    const call = refreshes.find((each) => mayPrecede(each, keeping) && readsPlace(each, keeping.place, trace));
    if (!call?.callee) continue;
    // It is told the new value, or runs again.
    const isInformed =
      call.node.type === 'CallExpression' && call.node.arguments.some((node) => usesInput({ ...call, node }));
    if (isInformed || trace.calls.some(({ callee, order }) => callee === call.callee && order > keeping.order))
      continue;
    // As in `this._on = true; this.update(); …; this._on = on`, where the update has its new value already.
    if (trace.writes.some((write) => samePlace(write.place, keeping.place) && mayPrecede(write, call))) continue;
    if (settlesAccount(call, keeping, trace)) continue;
    // Without a sibling that does it the other way round, the order may be meant.
    if (!refreshedAfterwards(setter.member.owner).has(call.callee)) continue;
    const isDoubtful = isStepOfOtherWork(call, keeping);
    return [{ kind: 'refreshesBeforeStore', at: call, subject: keeping.place, store: keeping, isDoubtful }];
  }
  return [];
}

/** As in `if (mesh) { this.attach(mesh); this.update(); }`: a branch of its own, which does not ask about a change. */
function isStepOfOtherWork(call: Call, keeping: Keeping): boolean {
  const guard = firmGuardOf(call);
  if (!guard || guard === firmGuardOf(keeping)) return false;
  return !conditionsOf(guard).some((each) => testedBy(each).places.some((place) => covers(keeping.place, place)));
}

/** The old value may be due one last use, as when time is settled at the old speed. The setter then goes on from the result. */
function settlesAccount(call: Call, keeping: Keeping, { writes, root }: Trace): boolean {
  const results = writes.filter((write) => nodeInAccessor(write) === call.node);
  return lowered(root.source, root.fn).reads.some(({ node }) => {
    const read = comesBefore(keeping, { node, frame: root }) ? placeRead({ node, frame: root }) : undefined;
    return read !== undefined && results.some(({ place }) => samePlace(place, read));
  });
}

/** Whether the body of a helper reads a place or a part of it. */
function readsPlace(call: Call, place: Place, { frames }: Trace): boolean {
  return [...frames.keys()].some(
    (frame) =>
      frame.depth > 0 &&
      frame.depth <= 2 &&
      nodeInAccessor(frame.call ?? call) === call.node &&
      lowered(frame.source, frame.fn).reads.some(({ node }) => {
        const read = placeRead({ node, frame });
        return read !== undefined && covers(place, read);
      }),
  );
}
