// What a read changes that outlives it, and the level that reports it.
import { headOf } from '../../flow/backing.js';
import { consumersOf, isResultUnused } from '../../flow/sites/consumers.js';
import { callAt, formOf, nameAt } from '../../flow/forms.js';
import { accessorBetween } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { precedes } from '../../flow/sites/order.js';
import { usesConfinedTo } from '../../flow/fields/outer-state.js';
import { isFollowed, outsideEffectOf } from '../../flow/outside.js';
import { ownerOf, type Place } from '../../flow/places.js';
import { onePerExpression, wayTo } from '../../flow/sites/routes.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { targetsOf } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { DATE_MUTATORS } from '../../knowledge/builtins.js';
import { DIRTYING_METHOD, RECORDING_HELPER } from '../../knowledge/caching.js';
import { PROBED_OPTIONS } from '../../knowledge/platform.js';
import { uniqueBy } from '../../memo.js';
import type { Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Accessor } from '../../model/members.js';
import { hasDeclaredType, typeOfDeclaration } from '../../types/index.js';
import { cachesOf } from '../caches/index.js';
import { isLikelyBug, isOutright } from './bugs.js';
import { damageOf, reorders, type Damage } from './damage.js';
import { advancesIn, isRewind, type Advance } from './positions.js';
import { refreshesOf } from './refreshes.js';
import { undoneWritesOf } from './undoing.js';

type Cause =
  | { readonly kind: 'write'; readonly event: Write }
  | { readonly kind: 'advance'; readonly event: Event; readonly advance: Advance }
  | { readonly kind: 'notification' | 'dirty' | 'event' | 'platform' | 'timer' | 'listed'; readonly event: Event };

export type SideEffect = Cause & { readonly isCached: boolean };

/** How much of what a read changes is reported: only damage, all but refreshes and records, or all. */
export type Level = 'damage' | 'changes' | 'all';

/** What a read changes that outlives it, in order. `listed` tells which other calls count. */
export function effectsOf(
  getter: Implemented<Accessor>,
  listed?: (name: string, global: string) => boolean,
): SideEffect[] {
  const { owner, name } = getter.member;
  if (owner.kind !== 'class' && PROBED_OPTIONS.has(name)) return [];
  const trace = traceOf(getter);
  const { writes, calls, notifications } = trace;
  const found: Cause[] = [];
  const undone = undoneWritesOf(trace);
  for (const event of writes) {
    if (undone.has(event) || event.place.root === 'console' || isInsidePrimitive(event.place)) continue;
    if (!fillsScratchBuffer(event) && !isRewind(event, trace)) found.push({ kind: 'write', event });
  }
  for (const event of notifications) if (!event.notifier.stores) found.push({ kind: 'notification', event });
  for (const event of calls) {
    const cause = listed?.(event.name, event.global) ? ({ kind: 'listed', event } as const) : causeIn(event);
    if (cause) found.push(cause);
  }
  for (const advance of advancesIn(trace)) found.push({ kind: 'advance', event: advance.event, advance });
  // What another setter does is summed up by the assignment that runs it.
  return found
    .filter(({ event }) => !accessorBetween(event.frame))
    .sort((a, b) => a.event.order - b.event.order)
    .map((cause) => ({ ...cause, isCached: isCached(cause, getter) }));
}

/** As in `toBytes(this.hex)[0] = 1`: a helper that returns its argument or a conversion has converted a string. */
function isInsidePrimitive(place: Place): boolean {
  const owner = place.path.length > 1 ? ownerOf(place) : undefined;
  const field = owner && findMember(owner, place.path[0] ?? '')?.field;
  return !!field && hasDeclaredType(field) && /^(string|primitive)$/.test(typeOfDeclaration(field).kind);
}

function causeIn(event: Call): Cause | undefined {
  if (marksOwnStateDirty(event)) return { kind: 'dirty', event };
  const kind = outsideEffectOf(event);
  return kind && !(kind === 'event' && asksListeners(event)) ? { kind, event } : undefined;
}

/** As in `this.markDirty()` or `this.detector.markForCheck()`, where the method cannot be followed. */
function marksOwnStateDirty(call: Call): boolean {
  const receiver = !isFollowed(call) && DIRTYING_METHOD.test(call.name) && callAt(call)?.receiver;
  return !!receiver && isResultUnused(call) && targetsOf(receiver).some(ownerOf);
}

/** A computed getter runs again and again, so only the caches that it keeps by hand excuse a change. */
function isCached(cause: Cause, getter: Implemented<Accessor>): boolean {
  const caches = cachesOf(getter);
  if (caches.fills(cause.event)) return true;
  // Running once does not give back the order or the date that `return this.rows.sort()` has destroyed.
  const isMistakenForCopy = (write: Write): boolean =>
    (reorders(write) || DATE_MUTATORS.has(write.operation)) && !isResultUnused(write);
  return caches.runsOnce && !(cause.kind === 'write' && isMistakenForCopy(cause.event));
}

/** What harm an effect does, where that can be named. */
export function harmOf(effect: SideEffect, getter: Implemented<Accessor>): Damage | undefined {
  if (effect.kind === 'advance') return effect.advance.kind;
  if (isRecord(effect.event)) return undefined;
  if (effect.kind === 'write') return damageOf(effect.event, getter);
  return effect.kind === 'dirty' || effect.kind === 'notification' ? 'dirty' : undefined;
}

/** The first level that reports an effect. */
export function levelOf(effect: SideEffect, getter: Implemented<Accessor>): Level {
  // The user has asked for these by name.
  if (effect.kind === 'listed' || effect.isCached) return 'damage';
  const harm = harmOf(effect, getter);
  if (harm && effect.kind === 'write') return isLikelyBug(harm, effect.event, getter) ? 'damage' : 'changes';
  if (harm) return effect.kind === 'advance' || isOutright(effect.event) ? 'damage' : 'changes';
  const isRefresh = effect.kind === 'write' && refreshesOf(getter).has(effect.event);
  return isRefresh || isRecord(effect.event) ? 'all' : 'changes';
}

/** Whether a level reports an effect. */
export function isReportedAt(level: Level, effect: SideEffect, getter: Implemented<Accessor>): boolean {
  return level === 'all' || [level, 'damage'].includes(levelOf(effect, getter));
}

/** Whether something happens inside a logger, a deprecation warning or a tracker of readers. */
function isRecord(event: Event): boolean {
  const calls = wayTo(event)
    .slice(1)
    .flatMap((site) => callAt(site) ?? []);
  return calls.some(
    ({ name, receiver }) => RECORDING_HELPER.test(name) || RECORDING_HELPER.test(nameAt(receiver) ?? ''),
  );
}

/** A module's array that only one function uses, and fills before it reads it, keeps nothing from call to call. */
function fillsScratchBuffer(write: Write): boolean {
  const { place, frame, how, guard } = write;
  const isElement = place.path.length === 1 && /^\d+$/.test(place.path[0] ?? '');
  if (how !== 'assign' || !isElement || guard?.frame === frame || buildsOnItself(write)) return false;
  const reads =
    usesConfinedTo(frame, place)
      ?.flatMap(consumersOf)
      .filter((use) => use.how !== 'written') ?? [];
  return reads.length > 0 && reads.every((read) => precedes(write, read));
}

/** An event whose payload is read back afterwards asks listeners for a value, and announces nothing. */
function asksListeners(call: Call): boolean {
  const payloads =
    callAt(call)
      ?.args.map(formOf)
      .filter(({ kind }) => kind === 'object') ?? [];
  return payloads
    .flatMap(consumersOf)
    .some((use) => (use.how === 'read' || use.how === 'called') && precedes(call, use));
}

/** Keeps one effect for each expression of the accessor, and one for each field or variable that is changed. */
export function distinctEffects(effects: readonly SideEffect[]): SideEffect[] {
  const changed = (effect: SideEffect): unknown => {
    if (effect.kind !== 'write' && effect.kind !== 'advance') return effect;
    const place = effect.kind === 'write' ? effect.event.place : effect.advance.target;
    return ownerOf(place) ? `${ownerOf(place)?.isStatic} ${headOf(place)}` : place.root;
  };
  return uniqueBy(
    onePerExpression(effects, ({ event }) => event),
    changed,
  );
}
