// The one definition of a cache: a memo whose work settles its test, and whose first read gives what the second does.
import { DIRTY_FLAG } from '../../knowledge/caching.js';
import { isDiscarded } from '../../model/ast.js';
import { isImplemented } from '../../model/file.js';
import { dependenciesOf } from '../dependencies.js';
import type { Site } from '../frames.js';
import { areOpposite, conditionsOf, firmGuardOf, isUnder, testedBy } from '../guards.js';
import type { Condition, Event, Guard } from '../guards.js';
import { escapesSight, outsideEffectOf } from '../outside.js';
import { covers, KEYED_STORE, ownerOf, samePlace, sharesState, type Place } from '../places.js';
import { repeatsWhileTrue } from '../sites/forks.js';
import { traceOf, type Trace } from '../trace.js';
import { isNullish, isPlace, keyFrom, memberAt, valuesOf } from '../values.js';
import { buildsOnItself, type Write } from '../writes.js';
import type { Memo } from './index.js';
import { firstReadDiffers } from './rereads.js';
import { keepsOpen, settles, touches } from './settling.js';

/** How a memo's test comes to fail on the next read. */
export interface Settlement {
  /** The flag, the key or the slot that is tested. */
  readonly tested: readonly Place[];
  /** All that the fill writes. It may also hand its storage to a call, as in `Quat.toEuler(this.#angles, …)`. */
  readonly stores: readonly Write[];
  /** The one of them that stands after the guarded code. */
  readonly outside?: Write | undefined;
}

/** Absent from a memo that is no cache. */
export function settlementOf(memo: Memo): Settlement | undefined {
  const { trace, guard, writes } = memo;
  const conditions = conditionsOf(guard);
  for (const condition of conditions) {
    const touching = writes.filter((write) => touches(write, condition));
    if (repeatsWhileTrue(guard)) {
      // A loop ends only once its own test has been settled.
      if (touching.length > 0) return { tested: testedBy(condition).places, stores: [] };
      continue;
    }
    const inside = touching.find(
      (write) =>
        settles(write, condition) !== 'no' &&
        !keepsOpen(write, conditions) &&
        !isRearmed(trace, write, guard, condition),
    );
    const outside = inside ? undefined : settledAfterwards(trace, guard, condition, writes);
    const settling = inside ?? outside ?? settledOutOfSight(trace, guard, condition, writes);
    const stores = outside ? [...writes, outside] : writes;
    if (settling && !firstReadDiffers(trace, { guard, settling, writes: stores }))
      return { tested: testedBy(condition).places, stores, outside };
  }
  return undefined;
}

/** Whether the state goes back to what the guard lets through: later in the same read, or on the next one. */
function isRearmed(trace: Trace, settling: Write, guard: Guard, condition: Condition): boolean {
  const opposite = { ...condition, holds: !condition.holds };
  return trace.writes.some((write) => {
    const follows = write.order > settling.order && isUnder(settling, firmGuardOf(write));
    if (!follows && !(write.guard && areOpposite(write.guard, guard))) return false;
    if (!touches(write, condition)) return false;
    const movesKey = follows && condition.kind === 'equal' && !condition.holds && buildsOnItself(write);
    return movesKey || settles(write, opposite) === 'certainly' || keepsOpen(write, conditionsOf(guard));
  });
}

/** As in `if (dirty) refresh(); dirty = false`, or `value = stored ?? compute(); stored = value`. */
function settledAfterwards(
  trace: Trace,
  guard: Guard,
  condition: Condition,
  region: readonly Write[],
): Write | undefined {
  return trace.writes.find((write) => {
    if (write.guard !== guard.parent || !touches(write, condition) || keepsOpen(write, conditionsOf(guard)))
      return false;
    if (keepsOrFills(write)) return settles(write, condition) !== 'no';
    return region.length > 0 && settles(write, condition) === 'certainly';
  });
}

/**
 * Code that waits for some state and then calls what cannot be followed has most likely had it filled: by an
 * inherited method, a store that is given the key, or a getter with a cache of its own.
 */
function settledOutOfSight(
  trace: Trace,
  guard: Guard,
  condition: Condition,
  region: readonly Write[],
): Event | undefined {
  const awaited = testedBy(condition).places.filter((place) => ownerOf(place) && awaitsWork(condition, place));
  if (awaited.length === 0) return undefined;
  const keys = awaited.flatMap(({ path }) => (path[0] === KEYED_STORE ? (path[1] ?? []) : []));
  const isOpen = awaited.some(({ path: [name = '#', more] }) => more === undefined && !name.startsWith('#'));
  const call = trace.calls.find((each) => {
    const { node, frame } = each;
    if (node.type !== 'CallExpression' || !isUnder(each, guard) || outsideEffectOf(each)) return false;
    if (keys.length === 0) return isOpen && isDiscarded(node) && escapesSight(each);
    return escapesSight(each) || (isDiscarded(node) && keys.includes(keyFrom(node.arguments[0], frame)));
  });
  return call ?? (readsFillingGetter(trace, guard, awaited) ? region[0] : undefined);
}

function readsFillingGetter(trace: Trace, guard: Guard, awaited: readonly Place[]): boolean {
  const fills = ({ node, frame }: Site): boolean => {
    const getter = node.type === 'MemberExpression' ? memberAt(node, frame)?.member.getter : undefined;
    return (
      isImplemented(getter) &&
      traceOf(getter).writes.some(({ place }) => ownerOf(place) && awaited.some((each) => sharesState(place, each)))
    );
  };
  return trace.reads.some((read) => isUnder(read, guard) && fills(read));
}

/** Whether a condition holds while some state is still missing or out of date. */
function awaitsWork({ kind, holds, left, right }: Condition, { path }: Place): boolean {
  if (kind === 'equal') return holds && (isNullish(right) || isNullish(left));
  return kind === 'truthy' && holds === DIRTY_FLAG.test(path.at(-1) ?? '');
}

/** As in `this.x = this.x ?? compute()`: the write keeps what is there, or fills it in. */
export function keepsOrFills({ how, place, value, operation }: Write): boolean {
  if (operation.startsWith('getOrInsert')) return true;
  if (how !== 'assign' || operation === 'unpack' || !value) return false;
  const values = valuesOf(value);
  const others = values.filter((each) => !isPlace(each) || !samePlace(each, place));
  if (others.length === values.length || others.length === 0) return false;
  return !dependenciesOf(...others).places.some((used) => covers(place, used));
}
