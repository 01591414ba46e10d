// What a setter or method changes of its own object.
import type { Event } from '../../../flow/guards.js';
import { rootOf } from '../../../flow/frames.js';
import { ANY, ownerOf, type Place } from '../../../flow/places.js';
import { lowered } from '../../../flow/effects.js';
import type { Call, Trace } from '../../../flow/trace.js';
import { targetsOf } from '../../../flow/values.js';
import { DIRTY_FLAG } from '../../../knowledge/caching.js';
import { CHANGE_COUNTER } from '../../../knowledge/conventions.js';
import { CHANGED_FLAG, FILLING_METHOD, FRESH_FLAG } from '../../../knowledge/staleness.js';
import { memo } from '../../../memo.js';
import { isDiscarded, receiverOf } from '../../../model/ast.js';
import type { Owner } from '../../../model/members.js';
import type { Body } from './bodies.js';

/** A change to one own field. */
export interface Store extends Event {
  readonly field: string;
  /** The field keeps its object, of which `part`, or an unknown part, changes. */
  readonly isInPlace: boolean;
  readonly part: string | undefined;
}

export function fieldOf(self: Owner | undefined, place: Place): string | undefined {
  return self && ownerOf(place) === self ? place.path[0] : undefined;
}

export function isFlagName(name: string): boolean {
  return DIRTY_FLAG.test(name) || CHANGED_FLAG.test(name) || FRESH_FLAG.test(name);
}

/** Whether a field exists to say that something has changed. */
export function isMarkName(name: string): boolean {
  return isFlagName(name) || CHANGE_COUNTER.test(name);
}

/** Whether a field may be compared with an earlier value of its own, to see if something has changed. */
export function isVersionName(name: string): boolean {
  return CHANGE_COUNTER.test(name) || /id$/i.test(name);
}

/** Whether a function writes a property or makes a call, without which it stores nothing. */
export function mayStore({ fn, owner }: Body): boolean {
  return lowered(owner.source, fn).steps.some(({ action }) =>
    action.kind === 'write' ? action.target.type !== 'Identifier' : action.node.type === 'CallExpression',
  );
}

export const storesIn = memo((trace: Trace): Store[] => {
  const { self } = trace.root;
  const runsSetter = new Set(trace.assignments.flatMap(({ order, member }) => (member.setter?.fn ? order : [])));
  const stores: Store[] = [];
  const add = ({ node, frame, guard, order }: Event, place: Place, isInPlace: boolean): void => {
    const field = fieldOf(self, place);
    const part = place.path[1] === ANY ? undefined : place.path[1];
    if (field !== undefined) stores.push({ node, frame, guard, order, field, isInPlace, part });
  };
  for (const write of trace.writes)
    if (!runsSetter.has(write.order)) add(write, write.place, write.place.path.length > 1 || !!write.container);
  for (const call of trace.calls) for (const place of call.callee ? [] : filledBy(call)) add(call, place, true);
  return stores.sort((a, b) => a.order - b.order);
});

/** The own field in `this.#colour.copy(v)` or `Colour.toArray(this.#channels, v)`. */
export function filledBy({ node, frame, name }: Call): Place[] {
  if (node.type !== 'CallExpression' || node.arguments.length === 0 || !isDiscarded(node)) return [];
  const receiver = receiverOf(node);
  const [first, second] = node.arguments;
  const isStatic = receiver?.type === 'Identifier' && /^(\p{Lu}|(vec|mat)\d$|quat$)/u.test(receiver.name);
  const target = isStatic ? second && first : FILLING_METHOD.test(name) ? receiver : undefined;
  return target
    ? targetsOf({ node: target, frame }).filter((place) => fieldOf(rootOf(frame).self, place) !== undefined)
    : [];
}

/** Whether two stores change the same state. Replacing an object and changing a part of it do not. */
export function areAlike(a: Store, b: Store): boolean {
  return a.field === b.field && a.isInPlace === b.isInPlace && (a.part ?? b.part) === (b.part ?? a.part);
}
