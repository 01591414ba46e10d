import type { TSESTree } from '@typescript-eslint/utils';
import { DATE_MUTATORS } from '../../knowledge/builtins.js';
import { DIRTYING_METHOD, RECORDING_HELPER } from '../../knowledge/caching.js';
import { PROBED_OPTIONS } from '../../knowledge/platform.js';
import { contains, isDiscarded, isWriteTarget, lastName, receiverOf } from '../../model/ast.js';
import { modelOf, type Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { findInherited, findMember } from '../../model/hierarchy.js';
import { uniqueBy } from '../../memo.js';
import { textOf, variableOf } from '../../model/source.js';
import { cachesOf } from '../caches/index.js';
import { accessorBetween, nodeInAccessor } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { outsideEffectOf } from '../../flow/outside.js';
import { ownerOf, variableAt, type Place } from '../../flow/places.js';
import { traceOf, type Call, type Trace } from '../../flow/trace.js';
import { isPlace, targetsOf, valuesOf } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';
import { headOf, resultsOf } from '../../flow/backing.js';
import { damageOf, reorders, type Damage } from './damage.js';
import { mayBeMeant } from './intent.js';
import { drainsIn } from './iterators.js';
import { advanceOf, isRewind, type Advance } from './positions.js';
import { refreshesOf } from './refreshes.js';
import { undoneWritesOf } from './undoing.js';
import { typeOfDeclaration } from '../../types/index.js';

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
    if (changesUnseenResult(event, getter) || changesAnothersCopy(event)) continue;
    if (!fillsScratchBuffer(event) && !isRewind(event, trace)) found.push({ kind: 'write', event });
  }
  for (const event of notifications) if (!event.notifier.stores) found.push({ kind: 'notification', event });
  for (const event of calls) {
    const cause = listed?.(event.name, event.global) ? ({ kind: 'listed', event } as const) : causeIn(event, trace);
    if (cause) found.push(cause);
  }
  for (const { event, target } of drainsIn(trace))
    found.push({ kind: 'advance', event, advance: { kind: 'iterator', target } });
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
  return field?.annotation !== undefined && /^(string|primitive)$/.test(typeOfDeclaration(field).kind);
}

/** As in `super.defaults.tags.push(tag)`, in the getter of `defaults`: one that is out of sight may make a new object. */
function changesUnseenResult(
  { place, container }: Write,
  { member: { owner, name }, fn }: Implemented<Accessor>,
): boolean {
  if (place.root !== owner || place.path[0] !== name || (!container && place.path.length === 1)) return false;
  return !findInherited(owner, name)?.getter?.fn && textOf(owner.source, fn).includes(`super.${name}`);
}

/** As in `this.groups[0].members.push(x)`, where the file's getters of that name all build their result. */
function changesAnothersCopy({ container, frame }: Write): boolean {
  const name = container && container.path.length > 1 ? container.path.at(-1) : undefined;
  if (name === undefined || !frame.source.code.text.includes(`get ${name}(`)) return false;
  const namesakes = modelOf(frame.source).getters.filter(({ member }) => member.name === name);
  const builds = (each: Implemented<Accessor>): boolean =>
    resultsOf(each).some(({ kind }) => kind === 'fresh') && !resultsOf(each).some(isPlace);
  return namesakes.length > 0 && namesakes.every(builds);
}

function causeIn(event: Call, trace: Trace): Cause | undefined {
  const advance = advanceOf(event, trace);
  if (advance) return { kind: 'advance', event, advance };
  if (marksOwnStateDirty(event)) return { kind: 'dirty', event };
  const kind = outsideEffectOf(event);
  return kind && !(kind === 'event' && asksListeners(event)) ? { kind, event } : undefined;
}

/** As in `this.markDirty()` or `this.detector.markForCheck()`, where the method cannot be followed. */
function marksOwnStateDirty({ node, frame, name, callee }: Call): boolean {
  const receiver = !callee && node.type === 'CallExpression' && DIRTYING_METHOD.test(name) && receiverOf(node);
  return !!receiver && isDiscarded(node) && targetsOf({ node: receiver, frame }).some(ownerOf);
}

/** A computed getter runs again and again, so only the caches that it keeps by hand excuse a change. */
function isCached(cause: Cause, getter: Implemented<Accessor>): boolean {
  const caches = cachesOf(getter);
  if (caches.fills(cause.event)) return true;
  // Running once does not give back the order or the date that `return this.rows.sort()` has destroyed.
  const isMistakenForCopy = (write: Write): boolean =>
    (reorders(write) || DATE_MUTATORS.has(write.operation)) && !isDiscarded(write.node);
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
  if (harm) return mayBeMeant(harm, effect.event, getter) ? 'changes' : 'damage';
  const isRefresh = effect.kind === 'write' && refreshesOf(getter).has(effect.event);
  return isRefresh || isRecord(effect.event) ? 'all' : 'changes';
}

/** Whether a level reports an effect. */
export function isReportedAt(level: Level, effect: SideEffect, getter: Implemented<Accessor>): boolean {
  return level === 'all' || [level, 'damage'].includes(levelOf(effect, getter));
}

/** Whether something happens inside a logger, a deprecation warning or a tracker of readers. */
function isRecord({ frame }: Event): boolean {
  for (let at = frame.call; at; at = at.frame.call)
    if (at.node.type === 'CallExpression' && isRecorder(at.node)) return true;
  return false;
}

function isRecorder(call: TSESTree.CallExpression): boolean {
  const names = [call.callee, receiverOf(call)].map((node) => node && lastName(node));
  return names.some((name) => RECORDING_HELPER.test(name ?? ''));
}

/** A module's array that only one function uses, and fills before it reads it, keeps nothing from call to call. */
function fillsScratchBuffer(write: Write): boolean {
  const { place, frame, how, node, guard } = write;
  const variable = variableAt(place);
  if (
    !variable ||
    how !== 'assign' ||
    place.path.length !== 1 ||
    !/^\d+$/.test(place.path[0] ?? '') ||
    buildsOnItself(write)
  )
    return false;
  const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
  const reads = uses.filter(({ parent }) => !isWriteTarget(parent));
  const isPrivate =
    variable.defs[0]?.parent?.parent?.type !== 'ExportNamedDeclaration' && uses.every((use) => contains(frame.fn, use));
  return (
    isPrivate && guard?.frame !== frame && reads.length > 0 && reads.every(({ range }) => range[0] > node.range[1])
  );
}

/** An event whose payload is read back afterwards asks listeners for a value, and announces nothing. */
function asksListeners({ node, frame }: Call): boolean {
  return (
    node.type === 'CallExpression' &&
    node.arguments.some((argument) => {
      const variable = argument.type === 'Identifier' ? variableOf(frame.source, argument) : undefined;
      const isReadBack = variable?.references.some(
        ({ identifier }) =>
          identifier.range[0] > node.range[1] &&
          identifier.parent.type === 'MemberExpression' &&
          !isWriteTarget(identifier.parent),
      );
      return isReadBack && valuesOf({ node: argument, frame }).every((value) => value.node.type === 'ObjectExpression');
    })
  );
}

/** Keeps one effect for each expression of the accessor, and one for each field or variable that is changed. */
export function distinctEffects(effects: readonly SideEffect[]): SideEffect[] {
  const changed = (effect: SideEffect): unknown => {
    if (effect.kind !== 'write' && effect.kind !== 'advance') return effect;
    const place = effect.kind === 'write' ? effect.event.place : effect.advance.target;
    return ownerOf(place) ? `${ownerOf(place)?.isStatic} ${headOf(place)}` : place.root;
  };
  return uniqueBy(
    uniqueBy(effects, ({ event }) => nodeInAccessor(event)),
    changed,
  );
}
