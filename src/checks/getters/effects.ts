import { PROBED_OPTIONS } from '../../knowledge/platform.js';
import { contains, isWriteTarget } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { uniqueBy } from '../../memo.js';
import { variableOf } from '../../model/source.js';
import { cachesOf } from '../caches/index.js';
import { accessorBetween, siteOf } from '../../flow/frames.js';
import type { Event } from '../../flow/guards.js';
import { outsideEffectOf } from '../../flow/outside.js';
import { ownerOf, variableAt } from '../../flow/places.js';
import { traceOf, type Call } from '../../flow/trace.js';
import { valuesOf } from '../../flow/values.js';
import { buildsOnItself, temporaryWrites, type Write } from '../../flow/writes.js';
import { headOf } from '../../flow/storage.js';

export type Effect = { readonly event: Event; readonly isCached: boolean } & (
  { readonly kind: 'write'; readonly event: Write } | { readonly kind: 'event' | 'platform' | 'timer' | 'listed' }
);

/** What a read changes that outlives it, in order. `listed` tells which other calls count. */
export function effectsOf(getter: Implemented<Accessor>, listed?: (name: string, global: string) => boolean): Effect[] {
  const { owner, name } = getter.member;
  if (owner.kind !== 'class' && PROBED_OPTIONS.has(name)) return [];
  const { writes, calls, notifications } = traceOf(getter);
  const found: ({ kind: 'write'; event: Write } | { kind: 'event' | 'platform' | 'timer' | 'listed'; event: Event })[] =
    [];
  const temporary = writes.length > 1 ? temporaryWrites(writes) : undefined;
  for (const event of writes) {
    if (!temporary?.has(event) && event.place.root !== 'console' && !fillsScratchBuffer(event))
      found.push({ kind: 'write', event });
  }
  for (const event of notifications) if (!event.notifier.stores) found.push({ kind: 'event', event });
  for (const event of calls) {
    const kind = listed?.(event.name, event.global) ? 'listed' : outsideEffectOf(event);
    if (kind && !(kind === 'event' && asksListeners(event))) found.push({ kind, event });
  }
  // What another setter does is summed up by the assignment that runs it.
  return found
    .filter(({ event }) => !accessorBetween(event.frame))
    .sort((a, b) => a.event.order - b.event.order)
    .map((effect) => ({ ...effect, isCached: cachesOf(getter).includes(effect.event) }));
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
export function distinctEffects(effects: readonly Effect[]): Effect[] {
  const changed = (effect: Effect): unknown => {
    if (effect.kind !== 'write') return effect;
    const { place } = effect.event;
    return ownerOf(place) ? `${ownerOf(place)?.isStatic} ${headOf(place)}` : place.root;
  };
  return uniqueBy(
    uniqueBy(effects, ({ event }) => siteOf(event)),
    changed,
  );
}
