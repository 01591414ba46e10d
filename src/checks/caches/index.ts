import { DIRTY_FLAG } from '../../knowledge/caching.js';
import { isDiscarded } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { append, memo } from '../../memo.js';
import { hasMemoizeDecorator, isComputed } from '../../model/memoizing.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import {
  areOpposite,
  conditionsOf,
  firmGuardOf,
  guardsOf,
  isUnder,
  mayPrecede,
  testedBy,
  type Condition,
  type Event,
  type Guard,
} from '../../flow/guards.js';
import { escapesSight, outsideEffectOf } from '../../flow/outside.js';
import { ANY, covers, KEYED_STORE, ownerOf, samePlace, sharesState, type Place } from '../../flow/places.js';
import { lowered } from '../../flow/effects.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { isNullish, isPlace, keyFrom, memberAt, valuesOf } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { firstReadDiffers } from './rereads.js';
import { keepsOpen, settles, touches } from './settling.js';

/** One cache of a getter: the state that it tests, and what it stores when the test asks for it. */
export interface Cache {
  /** Absent from `this.x = this.x ?? compute()` and `getOrInsert`, whose write is its own test. */
  readonly guard: Guard | undefined;
  /** The part of the guard's test that the fill settles. */
  readonly condition: Condition | undefined;
  /** The flag, the key or the slot that is tested. */
  readonly tested: readonly Place[];
  /** The write, or the call that cannot be followed, after which the test comes out the other way. */
  readonly settling: Event;
  /** All that the fill writes. It may also hand its storage to a call, as in `Quat.toEuler(this.#angles, …)`. */
  readonly stores: readonly Write[];
}

/**
 * Work is cached when a test of some state guards it, the guarded code settles that state, and the first read gives
 * the same result as the second.
 */
export class Caches {
  /** A decorator or a framework caches the getter, or it replaces itself with its value. */
  readonly isWhollyCached: boolean;
  /** It is wholly cached for good, so that its body is set-up. A computed getter runs again and again. */
  readonly runsOnce: boolean;
  /** The caches that the getter, its helpers and the getters that it reads keep by hand. */
  readonly all: readonly Cache[];
  readonly #found: Cache[] = [];
  readonly #trace: Trace;
  readonly #cacheGuards = new Set<Guard>();
  /** Writes that belong to a cache although its guard does not surround them. */
  readonly #outsiders = new Set<Event>();

  constructor(getter: Implemented<Accessor>) {
    const trace = (this.#trace = traceOf(getter));
    this.all = this.#found;
    this.runsOnce = !isComputed(getter) && (hasMemoizeDecorator(getter) || redefinesItself(getter, trace));
    this.isWhollyCached = this.runsOnce || isComputed(getter);
    for (const write of trace.writes) {
      if (!keepsOrFills(write)) continue;
      this.#outsiders.add(write);
      this.#found.push({
        guard: undefined,
        condition: undefined,
        tested: [write.place],
        settling: write,
        stores: [write],
      });
    }
    if (this.#isPastLimits()) return;
    const regions = new Map<Guard, Write[]>();
    for (const write of trace.writes) for (const guard of guardsOf(write)) append(regions, guard, write);
    // A guard around calls alone can be settled from outside it.
    for (const { guard } of this.#outsiders.size > 0 ? [...trace.calls, ...trace.loops] : []) {
      if (guard && !regions.has(guard)) regions.set(guard, []);
    }
    for (const [guard, region] of regions) if (this.#guardsCache(guard, region)) this.#cacheGuards.add(guard);

    // Emptying the cache on some condition, before or instead of filling it, is part of it.
    const fills = trace.writes.filter((write) => write.how === 'assign' && this.fills(write));
    for (const write of fills.length > 0 ? trace.writes : []) {
      const isInvalidated = (fill: Write): boolean => samePlace(fill.place, write.place) && !mayPrecede(fill, write);
      if (write.guard && isNullish(write.value) && fills.some(isInvalidated)) this.#outsiders.add(write);
    }
  }

  /** Whether something happens only while a cache of any kind is filled. */
  includes(event: Event): boolean {
    return this.isWhollyCached || this.fills(event);
  }

  /** The same for the caches that are kept by hand. Past a limit of the analysis, any guard may be a cache's. */
  fills(event: Event): boolean {
    if (this.#outsiders.has(event)) return true;
    if (this.#isPastLimits()) return event.guard !== undefined;
    return this.#cacheGuards.size > 0 && guardsOf(event).some((guard) => this.#cacheGuards.has(guard));
  }

  isCacheGuard(guard: Guard): boolean {
    return this.#cacheGuards.has(guard);
  }

  #isPastLimits(): boolean {
    return !this.#trace.seesEveryHelper || this.#trace.writes.length > MAX_WRITES;
  }

  #guardsCache(guard: Guard, region: readonly Write[]): boolean {
    const { type } = guard.branch.fork;
    const conditions = conditionsOf(guard);
    return conditions.some((condition) => {
      const touching = region.filter((write) => touches(write, condition));
      // A loop ends only once its own test has been settled.
      if (type === 'WhileStatement' || type === 'ForStatement') return touching.length > 0;
      const inside = touching.find(
        (write) =>
          settles(write, condition) !== 'no' &&
          !keepsOpen(write, conditions) &&
          !this.#isRearmed(write, guard, condition),
      );
      const outside = inside ? undefined : this.#settledAfterwards(guard, condition, region);
      const settling = inside ?? outside ?? this.#settledOutOfSight(guard, condition, region);
      const stores = outside ? [...region, outside] : region;
      if (!settling || firstReadDiffers(this.#trace, { guard, settling, writes: stores })) return false;
      if (outside) this.#outsiders.add(outside);
      this.#found.push({ guard, condition, tested: testedBy(condition).places, settling, stores });
      return true;
    });
  }

  /** Whether the state goes back to what the guard lets through: later in the same read, or on the next one. */
  #isRearmed(settling: Write, guard: Guard, condition: Condition): boolean {
    const opposite = { ...condition, holds: !condition.holds };
    return this.#trace.writes.some((write) => {
      const follows = write.order > settling.order && isUnder(settling, firmGuardOf(write));
      if (!follows && !(write.guard && areOpposite(write.guard, guard))) return false;
      if (!touches(write, condition)) return false;
      const movesKey = follows && condition.kind === 'equal' && !condition.holds && buildsOnItself(write);
      return movesKey || settles(write, opposite) === 'certainly' || keepsOpen(write, conditionsOf(guard));
    });
  }

  /** As in `if (dirty) refresh(); dirty = false`, or `value = stored ?? compute(); stored = value`. */
  #settledAfterwards(guard: Guard, condition: Condition, region: readonly Write[]): Write | undefined {
    return this.#trace.writes.find((write) => {
      if (write.guard !== guard.parent || !touches(write, condition) || keepsOpen(write, conditionsOf(guard)))
        return false;
      if (this.#outsiders.has(write)) return settles(write, condition) !== 'no';
      return region.length > 0 && settles(write, condition) === 'certainly';
    });
  }

  /**
   * Code that waits for some state and then calls what cannot be followed has most likely had it filled: by an
   * inherited method, a store that is given the key, or a getter with a cache of its own.
   */
  #settledOutOfSight(guard: Guard, condition: Condition, region: readonly Write[]): Event | undefined {
    const awaited = testedBy(condition).places.filter((place) => ownerOf(place) && awaitsWork(condition, place));
    if (awaited.length === 0) return undefined;
    const keys = awaited.flatMap(({ path }) => (path[0] === KEYED_STORE ? (path[1] ?? []) : []));
    const isOpen = awaited.some(({ path: [name = '#', more] }) => more === undefined && !name.startsWith('#'));
    const call = this.#trace.calls.find((each) => {
      const { node, frame } = each;
      if (node.type !== 'CallExpression' || !isUnder(each, guard) || outsideEffectOf(each)) return false;
      if (keys.length === 0) return isOpen && isDiscarded(node) && escapesSight(each);
      return escapesSight(each) || (isDiscarded(node) && keys.includes(keyFrom(node.arguments[0], frame)));
    });
    return call ?? (this.#readsFillingGetter(guard, awaited) ? region[0] : undefined);
  }

  #readsFillingGetter(guard: Guard, awaited: readonly Place[]): boolean {
    const fills = ({ node, frame }: Site): boolean => {
      const getter = node.type === 'MemberExpression' ? memberAt(node, frame)?.member.getter : undefined;
      return (
        isImplemented(getter) &&
        traceOf(getter).writes.some(({ place }) => ownerOf(place) && awaited.some((each) => sharesState(place, each)))
      );
    };
    return [...this.#trace.frames].some(([frame, outer]) => {
      const isInside = isUnder({ guard: outer }, guard);
      const reads = isInside || frame === guard.frame ? lowered(frame.source, frame.fn).reads : [];
      return reads.some(({ node, branch }) => (isInside || branch === guard.branch) && fills({ node, frame }));
    });
  }
}

export const cachesOf = memo((getter: Implemented<Accessor>) => new Caches(getter));

/** Whether a condition holds while some state is still missing or out of date. */
function awaitsWork({ kind, holds, left, right }: Condition, { path }: Place): boolean {
  if (kind === 'equal') return holds && (isNullish(right) || isNullish(left));
  return kind === 'truthy' && holds === DIRTY_FLAG.test(path.at(-1) ?? '');
}

/** As in `this.x = this.x ?? compute()`: the write keeps what is there, or fills it in. */
function keepsOrFills({ how, place, value, operation }: Write): boolean {
  if (operation.startsWith('getOrInsert')) return true;
  if (how !== 'assign' || operation === 'unpack' || !value) return false;
  const values = valuesOf(value);
  const others = values.filter((each) => !isPlace(each) || !samePlace(each, place));
  if (others.length === values.length || others.length === 0) return false;
  return !dependenciesOf(...others).places.some((used) => covers(place, used));
}

function redefinesItself({ member }: Accessor, { writes, root }: Trace): boolean {
  return writes.some(({ how, operation, place, frame }) => {
    const [key] = place.path;
    const isOwnKey = key === member.name || (key === ANY && member.name.startsWith('['));
    const isOwn = isOwnKey && place.path.length === 1 && (accessorBetween(frame)?.member ?? member) === member;
    const isOnSelf = ownerOf(place) === root.self || member.owner.kind !== 'class';
    return isOwn && isOnSelf && (how === 'delete' || operation.endsWith('.defineProperty'));
  });
}
