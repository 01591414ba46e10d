// What a function changes of its own object's fields, itself and through the helpers that it shares with others.
import { MAX_CALL_DEPTH } from '../../knowledge/limits.js';
import { FILLING_METHOD, MATH_NAMESPACE } from '../../knowledge/staleness.js';
import { addNew, append, memo } from '../../memo.js';
import { isDiscarded, receiverOf, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { rootOf, type Frame } from '../frames.js';
import type { Event } from '../guards.js';
import { namesOf } from './initial.js';
import { ANY, fieldAt, isExact, isInput, ownerOf } from '../places.js';
import type { OwnRead } from '../reads.js';
import { placeRead } from '../stores.js';
import type { Summary } from '../summaries.js';
import type { Call, Trace } from '../trace.js';
import { targetsOf, type PlaceValue } from '../values.js';
import type { Write } from '../writes.js';
import { helperLinksOf, withHelpers } from '../helpers.js';

/** Its site is the change, or the call of the shared helper that makes it. */
export interface FieldChange extends Event {
  readonly field: string;
  /** The field keeps its object, of which `part`, or an unknown part, changes. */
  readonly isInPlace: boolean;
  readonly part: string | undefined;
  /** Another setter makes it. */
  readonly isDelegated: boolean;
  /** Absent where a call fills the field. */
  readonly write: Write | undefined;
}

export const fieldChangesIn = memo(({ root, writes, calls, assignments }: Trace): FieldChange[] => {
  const runsSetter = new Set(assignments.flatMap(({ order, member }) => (member.setter?.fn ? order : [])));
  const changes: FieldChange[] = [];
  const add = ({ node, frame, guard, order }: Event, place: PlaceValue, write?: Write): void => {
    const field = fieldAt(place, root.self);
    if (field === undefined) return;
    const isInPlace = !write || place.path.length > 1 || !!write.container;
    const isDelegated = frame.accessors.length > 0;
    changes.push({ node, frame, guard, order, field, isInPlace, part: partOf(place), isDelegated, write });
  };
  for (const write of writes) if (!runsSetter.has(write.order)) add(write, write.place, write);
  for (const call of calls) for (const place of call.callee ? [] : filledBy(call)) add(call, place);
  return changes.sort((a, b) => a.order - b.order);
});

/** The own field in `this.#colour.copy(v)` or `Colour.toArray(this.#channels, v)`. */
export function filledBy({ node, frame, name }: Call): PlaceValue[] {
  if (node.type !== 'CallExpression' || node.arguments.length === 0 || !isDiscarded(node)) return [];
  const receiver = receiverOf(node);
  const [first, second] = node.arguments;
  const isStatic = receiver?.type === 'Identifier' && MATH_NAMESPACE.test(receiver.name);
  const target = isStatic ? second && first : FILLING_METHOD.test(name) ? receiver : undefined;
  const places = target ? targetsOf({ node: target, frame }) : [];
  return places.filter((place) => fieldAt(place, rootOf(frame).self) !== undefined);
}

function partOf({ path, node, frame }: PlaceValue): string | undefined {
  if (path[1] !== ANY) return path[1];
  let access = unwrap(node);
  for (let depth = path.length; depth > 2 && access.type === 'MemberExpression'; depth--)
    access = unwrap(access.object);
  return namedKeyOf(access, frame);
}

/** The `x` of `this.pos.x`. A read of the whole, or a call on it, has none. */
export function partRead({ path, node, frame }: OwnRead): string | undefined {
  return path[1] === ANY ? namedKeyOf(withWrappers(node).parent, frame) : path[1];
}

/** A key such as `Slot.Width`, whose value is out of sight, still stands for one part. */
function namedKeyOf(access: Node | undefined, frame: Frame): string | undefined {
  const key = access?.type === 'MemberExpression' ? placeRead({ node: access.property, frame }) : undefined;
  if (!key || !isExact(key) || isInput(key) || ownerOf(key)?.isStatic === false) return undefined;
  return `[${namesOf(key).join('.') || (key.root as string)}]`;
}

/** Whether two parts of a field may be the same. One that is not known may be any. */
export function partsMeet(a: string | undefined, b: string | undefined): boolean {
  return a === undefined || b === undefined || a === b;
}

/** Whether two changes are to the same state. Replacing an object and changing a part of it are not. */
export function changeAlike(a: FieldChange, b: FieldChange): boolean {
  return a.field === b.field && a.isInPlace === b.isInPlace && partsMeet(a.part, b.part);
}

/** Everything that a function changes, in order down to the limit on calls. This takes as long as its helpers are large. */
export const allChangesOf = memo((start: Summary): FieldChange[] => {
  const entered = new Set([start]);
  const collect = (summary: Summary, depth: number): FieldChange[] =>
    depth < MAX_CALL_DEPTH
      ? changesThrough(summary, (helper) => (addNew(entered, helper) ? collect(helper, depth + 1) : []))
      : withHelpers(summary).flatMap(({ trace }) => fieldChangesIn(trace));
  return collect(start, 0);
});

/** A function's own changes, and those that are picked from each of its helpers, in order. */
export function changesThrough(summary: Summary, pick: (helper: Summary) => readonly FieldChange[]): FieldChange[] {
  const shared = helperLinksOf(summary).flatMap(({ at: { node, frame, guard, order }, to }) =>
    pick(to).map((change) => {
      const isDelegated = change.isDelegated || frame.accessors.length > 0;
      return { ...change, node, frame, guard, order, isDelegated };
    }),
  );
  return [...fieldChangesIn(summary.trace), ...shared].sort((a, b) => a.order - b.order);
}

export const changesByField = memo((changes: readonly FieldChange[]) => {
  const index = new Map<string, FieldChange[]>();
  for (const change of changes) append(index, change.field, change);
  return index;
});

export function changesToField(summary: Summary, field: string): FieldChange[] {
  const changes = changesThrough(summary, (helper) => changesByField(allChangesOf(helper)).get(field) ?? []);
  return changes.filter((change) => change.field === field);
}

/** The fields that a function changes, in groups that its helpers share with their other callers. */
export const changedFieldsOf = memo((summary: Summary): ReadonlyMap<string, unknown>[] => [
  changesByField(fieldChangesIn(summary.trace)),
  ...helperLinksOf(summary).map(({ to }) => changesByField(allChangesOf(to))),
]);

export function changesField(summary: Summary, field: string): boolean {
  return changedFieldsOf(summary).some((group) => group.has(field));
}

export function changesAnyOf(summary: Summary, fields: ReadonlySet<string> | ReadonlyMap<string, unknown>): boolean {
  return changedFieldsOf(summary).some((group) => {
    const [few, many] = group.size < fields.size ? [group, fields] : [fields, group];
    return [...few.keys()].some((field) => many.has(field));
  });
}
