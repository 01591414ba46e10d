import { accessorBetween } from '../../flow/frames.js';
import { guardsOf, mayPrecede, type Event, type Guard } from '../../flow/guards.js';
import { keepsOrFills, settlementOf, type Settlement } from '../../flow/memos/caches.js';
import { memosIn } from '../../flow/memos/index.js';
import { ANY, ownerOf, samePlace } from '../../flow/places.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { isNullish } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { MAX_WRITES } from '../../knowledge/limits.js';
import { memo } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { hasMemoizeDecorator, isComputed } from '../../model/memoizing.js';

/** What a getter does only once, or only when its inputs have changed. */
export class Caches {
  /** A decorator or a framework caches the getter, or it replaces itself with its value. */
  readonly isWhollyCached: boolean;
  /** It is wholly cached for good, so that its body is set-up. A computed getter runs again and again. */
  readonly runsOnce: boolean;
  /** The caches that the getter, its helpers and the getters that it reads keep by hand. */
  readonly all: readonly Settlement[];
  readonly #found: Settlement[] = [];
  readonly #trace: Trace;
  readonly #cacheGuards = new Set<Guard>();
  /** Writes that belong to a cache although its guard does not surround them. */
  readonly #outsiders = new Set<Event>();

  constructor(getter: Implemented<Accessor>) {
    const trace = (this.#trace = traceOf(getter));
    this.all = this.#found;
    this.runsOnce = !isComputed(getter) && (hasMemoizeDecorator(getter) || redefinesItself(getter, trace));
    this.isWhollyCached = this.runsOnce || isComputed(getter);
    for (const write of trace.writes.filter(keepsOrFills)) {
      this.#outsiders.add(write);
      this.#found.push({ tested: [write.place], stores: [write] });
    }
    if (this.#isPastLimits()) return;
    for (const each of memosIn(trace)) {
      // A guard around calls alone can be settled only from outside it.
      const settlement = each.writes.length > 0 || this.#outsiders.size > 0 ? settlementOf(each) : undefined;
      if (!settlement) continue;
      this.#found.push(settlement);
      this.#cacheGuards.add(each.guard);
      if (settlement.outside) this.#outsiders.add(settlement.outside);
    }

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
}

export const cachesOf = memo((getter: Implemented<Accessor>) => new Caches(getter));

function redefinesItself({ member }: Accessor, { writes, root }: Trace): boolean {
  return writes.some(({ how, operation, place, frame }) => {
    const [key] = place.path;
    const isOwnKey = key === member.name || (key === ANY && member.name.startsWith('['));
    const isOwn = isOwnKey && place.path.length === 1 && (accessorBetween(frame)?.member ?? member) === member;
    const isOnSelf = ownerOf(place) === root.self || member.owner.kind !== 'class';
    return isOwn && isOnSelf && (how === 'delete' || operation.endsWith('.defineProperty'));
  });
}
