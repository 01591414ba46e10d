// What a field holds at some point of a setter: the old value, or the new one.
import { MAX_WRITES } from '../knowledge/limits.js';
import { memo } from '../memo.js';
import { isFunction } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { usesInput } from './dependencies.js';
import type { Site } from './frames.js';
import { isUnder } from './guards.js';
import { eventAt } from './sites/order.js';
import { covers, INPUT, isExact, isInput, overlaps, ownerOf, samePlace, type Place } from './places.js';
import { summaryOf, type Summary } from './summaries.js';
import type { Trace } from './trace.js';
import { isPlace, valuesOf, type PlaceValue, type Value } from './values.js';
import type { Write } from './writes.js';

/** A plain `place = value`. */
export type PlainStore = Write & { readonly value: Site };

/** The plain assignments of a trace to its own object, but for those that run a setter whose body shows the real ones. */
export const plainStoresOf = memo(({ writes, assignments, root }: Trace): PlainStore[] => {
  if (writes.length > MAX_WRITES) return [];
  const runsSetter = new Set(assignments.filter(({ member }) => member.setter?.fn).map(({ order }) => order));
  return writes.filter(
    (write): write is PlainStore =>
      write.operation === '=' && write.value !== undefined && isOwn(write.place) && !runsSetter.has(write.order),
  );

  function isOwn(place: Place): boolean {
    return root.self !== undefined && ownerOf(place) === root.self && isExact(place);
  }
});

/** Whether a helper may change a field in which a setter keeps its value. */
export function changesStored(setter: Implemented<Accessor>, helper: Summary): boolean {
  return storedFieldsOf(summaryOf(setter)).some((field) => helper.mayWrite(field));
}

const storedFieldsOf = memo(({ writes }: Summary): string[] =>
  [...writes].flatMap(([field, all]) => (all.some(({ value }) => value && usesInput(value)) ? field : [])),
);

/** A setter's trace through just those helpers, which is enough to tell its old value from the new one. */
export const storeTraceOf = memo((setter: Implemented<Accessor>): Trace =>
  summaryOf(setter).expand((helper) => changesStored(setter, helper)),
);

/** The assignment whose value a read is sure to see. */
export function storeSeenBy(place: PlaceValue, trace: Trace): PlainStore | undefined {
  const stores = plainStoresOf(trace).filter((each) => covers(each.place, place));
  const read = stores.length > 0 ? eventAt(place, trace) : undefined;
  const store = read && stores.findLast(({ order }) => order < read.order);
  if (!store || !isUnder(read, store.guard)) return undefined;
  const changes = [...trace.writes.filter((write) => overlaps(write.place, store.place)), ...trace.reentries];
  return changes.some(({ order }) => store.order < order && order < read.order) ? undefined : store;
}

/** What an expression may be, with what the setter has just put into a field in the place of that field. */
export function currentValuesOf(ref: Site, trace: Trace): Value[] {
  return valuesOf(ref).flatMap((value) => {
    if (!isPlace(value)) return value;
    const field = plainStoresOf(trace).find(({ place }) => covers(place, value))?.place;
    const read = field && readOfField(value, field);
    const store = read && storeSeenBy(read, trace);
    if (!store) return value;
    const rest = value.path.slice(store.place.path.length);
    return valuesOf(store.value).map((held) => (isPlace(held) ? { ...held, path: [...held.path, ...rest] } : held));
  });
}

/** Where the field was read on the way to a part of it. For `old.changed`, that is where `old` was taken. */
function readOfField(part: PlaceValue, field: Place): PlaceValue | undefined {
  let read: PlaceValue | undefined = part;
  while (read && read.path.length > field.path.length) {
    const whole = wholeOf(read);
    const depth: number = read.path.length;
    read = (whole ? valuesOf(whole) : [])
      .filter(isPlace)
      .find((each) => each.path.length < depth && covers(each, part));
  }
  return read;
}

/** The object or collection that a part was taken from. */
function wholeOf({ node, frame }: Site): Site | undefined {
  if (node.type === 'MemberExpression') return { node: node.object, frame };
  for (let at = node.parent; at; at = at.parent) {
    if (isFunction(at)) return frame.iterates?.collection;
    if (at.type === 'ForOfStatement') return { node: at.right, frame };
    if (at.type === 'VariableDeclarator' && at.init) return { node: at.init, frame };
  }
  return undefined;
}

/** The setter's value, or the part of it, that an expression may be. */
export function inputBehind(ref: Site, trace: Trace): PlaceValue | undefined {
  return currentValuesOf(ref, trace).filter(isPlace).find(isInput);
}

export function isWholeInput(value: Value): boolean {
  return isPlace(value) && samePlace(value, { root: INPUT, path: [] });
}

/** The one place that an expression reads. */
export function placeRead(ref: Site): PlaceValue | undefined {
  const [value, another] = valuesOf(ref);
  return value && !another && isPlace(value) ? value : undefined;
}

export function readsPlace(site: Site | undefined, place: Place): boolean {
  const read = site && placeRead(site);
  return read !== undefined && samePlace(read, place);
}
