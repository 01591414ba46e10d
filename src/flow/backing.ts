import { backingFieldNames } from '../knowledge/conventions.js';
import { KEYED_READS } from '../knowledge/notifiers.js';
import { typeOf } from '../types/index.js';
import { lastName, receiverOf } from '../model/ast.js';
import { isImplemented, type Implemented } from '../model/file.js';
import { findMember, lineageOf } from '../model/hierarchy.js';
import type { Accessor, Member, Method, Owner } from '../model/members.js';
import { append, memo } from '../memo.js';
import { runeOf } from '../model/runes.js';
import { spellingOf } from '../model/source.js';
import { usesInput } from './dependencies.js';
import { accessorBetween, type Site } from './frames.js';
import { framesOwnedBy } from './sites/own-code.js';
import { ownReadsIn, type OwnRead } from './reads.js';
import { ANY, isInput, KEYED_STORE, ownerOf, sharesState, variableAt, type Place } from './places.js';
import { excerptOf } from './excerpts.js';
import { lowered } from './effects.js';
import { withHelpers, writesTo } from './helpers.js';
import { summaryOf } from './summaries.js';
import { ownReturnsOf, traceOf, type Trace } from './trace.js';
import { constantOf, isPlace, valuesOf, type PlaceValue, type Value } from './values.js';
import type { Write } from './writes.js';
import { MAX_HOPS } from '../knowledge/limits.js';

type Routine = Implemented<Accessor | Method>;

/** Everything that a getter or method may return. */
export const resultsOf = memo((routine: Routine): Value[] => {
  return ownReturnsOf(traceOf(routine)).flatMap(({ value }) => (value ? valuesOf(value) : []));
});

function isStateOf(owner: Owner, place: Place): boolean {
  return ownerOf(place) === owner && place.path.length > 0;
}

/** The own state that a property's getter returns as it is. */
export function storageOf({ getter, owner }: Member): PlaceValue[] {
  return isImplemented(getter)
    ? resultsOf(getter)
        .filter(isPlace)
        .filter((place) => isStateOf(owner, place))
    : [];
}

/** The writes of a trace, but for the assignments that run a setter. */
function plainWritesIn({ writes, assignments }: Trace): Write[] {
  const runsSetter = new Set(assignments.map(({ order }) => order));
  return writes.filter(({ order }) => !runsSetter.has(order));
}

export function ownWritesIn(trace: Trace, owner: Owner): Write[] {
  return plainWritesIn(trace).filter(({ place, frame }) => isStateOf(owner, place) && !accessorBetween(frame));
}

/** The writes of a setter to its own object, other than by running a setter. To ask about some state, use `ownWritesTo`. */
export const ownWritesOf = memo((setter: Routine): Write[] => {
  const trace = summaryOf(setter).expand((helper) => withHelpers(helper).some(({ writes }) => writes.size > 0));
  return ownWritesIn(trace, setter.member.owner);
});

/** Those of them that change some places. What else a helper does costs nothing. */
export function ownWritesTo(setter: Routine, places: readonly Place[]): Write[] {
  const trace = excerptOf(summaryOf(setter), (helper) =>
    places.flatMap((place) => writesTo(helper, place, sharesState)),
  );
  return ownWritesIn(trace, setter.member.owner).filter((write) =>
    places.some((place) => sharesState(place, write.place)),
  );
}

/** All writes of a setter that keep its value: also in variables, in other objects and through other setters. */
export const inputStoresOf = memo((setter: Routine): Write[] =>
  // A helper without arguments cannot have the value.
  plainWritesIn(summaryOf(setter).trace).filter(({ place, value }) => !isInput(place) && value && usesInput(value)),
);

/** Those of them that it makes itself, to its own object. */
export const storesOf = memo((setter: Routine): Write[] =>
  inputStoresOf(setter).filter(({ place, frame }) => isStateOf(setter.member.owner, place) && !accessorBetween(frame)),
);

/** The field that is named after a property: returned by its getter, or written by its setter, or declared. */
export const backingFieldOf = memo((member: Member): Place | undefined => {
  const { owner, name, setter } = member;
  // A setter stores into what a derived field is worked out from.
  const candidates = backingFieldNames(name).filter((each) => !setter || runeOf(owner, each) !== 'derived');
  const returned = storageOf(member);
  const isUsed = (field: string): boolean =>
    returned.some(({ path }) => path[0] === field) ||
    (isImplemented(setter) &&
      withHelpers(summaryOf(setter)).some(({ writes }) => writes.has(field)) &&
      ownWritesTo(setter, [{ root: owner, path: [field] }]).some(({ place }) => place.path[0] === field));
  const field = candidates.find(isUsed) ?? candidates.find((each) => findMember(owner, each)?.field);
  return field === undefined ? undefined : { root: owner, path: [field] };
});

/** Where a property keeps its value: what its getter returns, and the field that is named after it. */
export function homesOf(member: Member): Place[] {
  const field = member.field ? { root: member.owner, path: [member.name] } : backingFieldOf(member);
  return [...storageOf(member), ...(field ? [field] : [])];
}

/** The writes of a setter to the place where its own property lives. */
export const primaryWritesOf = memo((setter: Implemented<Accessor>): Write[] =>
  ownWritesTo(setter, homesOf(setter.member)),
);

/** The own fields, properties and keys that an accessor and its helpers read, without entering other accessors. */
export const readsOf = memo((accessor: Routine): OwnRead[] =>
  ownReadsIn(traceOf(accessor)).filter(({ frame }) => !accessorBetween(frame)),
);

/** The members that an instance has, each as its nearest declaration. */
export const visibleMembers = memo((owner: Owner): Member[] => {
  const names = new Set(lineageOf(owner).owners.flatMap(({ members }) => [...members.keys()]));
  return [...names].flatMap((name) => findMember(owner, name) ?? []);
});

const readersByName = memo((owner: Owner): Map<string, { reader: Member; read: Place }[]> => {
  const readers = new Map<string, { reader: Member; read: Place }[]>();
  for (const reader of visibleMembers(owner)) {
    for (const read of isImplemented(reader.getter) ? readsOf(reader.getter) : [])
      append(readers, headOf(read), { reader, read });
  }
  return readers;
});

/** The field or key that a place starts with. */
export function headOf({ path }: Place): string {
  return path.slice(0, path[0] === KEYED_STORE ? 2 : 1).join('.');
}

/** The getters that read some state, also through other getters. */
export function readersOf(owner: Owner, places: readonly Place[]): Set<Member> {
  const found = new Set<Member>();
  const pending = [...places];
  for (let place = pending.pop(); place; place = pending.pop()) {
    for (const { reader, read } of readersByName(owner).get(headOf(place)) ?? []) {
      // Reading a whole object is no evidence of reading one of its parts.
      const isPart = read.path.length < place.path.length && !place.path.includes(ANY);
      if (found.has(reader) || isPart || !sharesState(read, place)) continue;
      found.add(reader);
      pending.push({ root: owner, path: [reader.name] });
    }
  }
  return found;
}

/** Whether a member's getter reads some state, also through other getters. */
export function readsState(member: Member, places: readonly Place[]): boolean {
  return someRead(member, (read) => places.some((place) => ownerOf(place) && sharesState(read, place)));
}

/** Whether it reads one of Svelte's derived fields, which may follow any state. */
export function readsDerived(member: Member): boolean {
  return someRead(member, ({ path }) => runeOf(member.owner, path[0]) === 'derived');
}

/** Whether a read of a member's getter passes a test, also through other getters. */
export function someRead(member: Member, test: (read: OwnRead) => boolean): boolean {
  const readers = new Set([member]);
  for (const { getter } of readers) {
    for (const read of isImplemented(getter) ? readsOf(getter) : []) {
      if (test(read)) return true;
      const next = findMember(member.owner, read.path[0] ?? '');
      if (next?.getter && readers.size < MAX_HOPS) readers.add(next);
    }
  }
  return false;
}

/** A call with a string or a named constant for a key, such as `this.getAttribute('x')` or `this.#map.set('x', v)`. */
export interface KeyedCall extends Site {
  /** The string, or the name of a constant whose value is not known. */
  readonly key: string;
  readonly isText: boolean;
  /** Whether the store is known to tell upper case from lower. */
  readonly isExact: boolean;
  /** The same for a reader and its writer. */
  readonly store: string;
}

/** The keyed `get…` calls in a getter's own code, or the keyed `set…` calls in a setter's that take its value. */
export const keyedCallsOf = memo((accessor: Implemented<Accessor>): KeyedCall[] => {
  const steps = framesOwnedBy(accessor).flatMap((frame) =>
    lowered(frame.source, frame.fn).steps.map(({ action: { node } }) => ({ node, frame })),
  );
  return steps.flatMap(({ node, frame }) => {
    if (node.type !== 'CallExpression') return [];
    const [first, second] = node.arguments;
    const [, verb, rest] = /^[#_]?([gs]et)(.*)/i.exec(lastName(node.callee) ?? '') ?? [];
    const receiver = receiverOf(node);
    if (!first || !receiver || verb?.toLowerCase() !== accessor.kind) return [];
    const text = constantOf({ node: first, frame })?.value;
    const isText = typeof text === 'string';
    const key = isText ? text : constantName({ node: first, frame });
    if (key === undefined || (accessor.kind === 'set' && !(second && usesInput({ node: second, frame })))) return [];
    const isExact = (KEYED_READS.has(`get${rest}`) && rest !== '') || typeOf(frame.source, receiver).kind === 'map';
    return { node: first, frame, key, isText, isExact, store: `${spellingOf(frame.source, receiver)}.${rest}` };
  });
});

/** The `COLOR` of `Material.COLOR`, or of an imported or module-level `COLOR`. */
function constantName(ref: Site): string | undefined {
  const [value, another] = valuesOf(ref);
  if (value?.kind !== 'place' || another || isInput(value)) return undefined;
  const name = value.path.at(-1) ?? variableAt(value)?.name;
  const isOfClass = ownerOf(value)?.isStatic ?? /^\p{Lu}/u.test(variableAt(value)?.name ?? '');
  return isOfClass && name !== ANY ? name : undefined;
}
