import type { TSESTree } from '@typescript-eslint/utils';
import {
  ARRAY_MEMBERS,
  CLASS_LIST_MUTATORS,
  DATE_MUTATORS,
  MUTATING_FUNCTIONS,
  MUTATORS,
  MUTATORS_BY_TYPE,
  type Mutation,
} from '../knowledge/builtins.js';
import { isDiscarded, isFunction, lastName, receiverOf, unwrap, withWrappers, type Node } from '../model/ast.js';
import { memo } from '../memo.js';
import type { Source } from '../model/source.js';
import { isBare, isWritableSignal, typeOf, type TypeInfo } from '../types/index.js';
import { dependenciesOf, entryPath } from './dependencies.js';
import type { Frame, Site } from './frames.js';
import {
  conditionsOf,
  firmGuardOf,
  isUnder,
  mayPrecede,
  testedBy,
  type Condition,
  type Event,
  type Guard,
} from './guards.js';
import { covers, samePlace, variableAt, type Place } from './places.js';
import { constantOf, keyFrom, targetsOf, valuesOf, type PlaceValue } from './values.js';

/** A change to something that outlives the call. */
export interface Change {
  /** `update` is `++`, `+=` and their kin, and a signal's `update()`. The others after `delete` are in-place methods. */
  readonly how: 'assign' | 'update' | 'delete' | Mutation;
  readonly place: PlaceValue;
  /** The object that an in-place method was called on. */
  readonly container?: PlaceValue;
  readonly value?: Site | undefined;
  /** The operator or method. */
  readonly operation: string;
}

export interface Write extends Change, Event {}

/** What a call changes, if it is an in-place method or `Object.assign` and its kin. */
export function changesOf(call: TSESTree.CallExpression, frame: Frame, global: string): Change[] {
  const { receiver, operation, args, isBorrowed } = methodCallOf(call);
  if (receiver && operation === 'update' && isWritableSignal(typeOf(frame.source, receiver))) {
    const value = args[0] && { node: args[0], frame };
    const how = isFunction(args[0]) && args[0].params.length === 0 ? 'put' : 'update';
    return targetsOf({ node: receiver, frame }).map((place) => ({ how, place, container: place, value, operation }));
  }
  const isClassList =
    receiver !== undefined && CLASS_LIST_MUTATORS.has(operation) && lastName(receiver) === 'classList';
  if (!isClassList && !MUTATORS.has(operation) && !MUTATING_FUNCTIONS.has(global)) return [];
  const [first, second, third] = args;
  const at = (node: Node | undefined): Site | undefined => node && { node, frame };

  const functional = MUTATING_FUNCTIONS.get(global);
  if (functional && first) {
    const isKeyed = /Property$|^Reflect\.set$|^Atomics\./.test(global);
    return targetsOf({ node: first, frame }).map((container) => {
      const place = isKeyed ? { ...container, path: entryPath(container, keyFrom(second, frame), false) } : container;
      return { how: functional, place, container, value: at(isKeyed ? third : second), operation: global };
    });
  }

  // `toggle(name, force)` gives the same result each time.
  const isForced = operation === 'toggle' && second !== undefined;
  const mutation = isForced ? 'put' : (isClassList ? CLASS_LIST_MUTATORS : MUTATORS).get(operation);
  if (!receiver || !mutation) return [];
  return targetsOf({ node: receiver, frame })
    .filter(
      (container) =>
        isBorrowed || isClassList || mutates(call, operation, typeOfTarget(receiver, container), container),
    )
    .map((container) => {
      const isKeyed =
        operation === 'set'
          ? second !== undefined
          : first !== undefined && /^(add|delete|remove|getOrInsert\w*)$/.test(operation);
      const place = isKeyed ? { ...container, path: entryPath(container, keyFrom(first, frame), true) } : container;
      const how = operation === 'splice' ? spliceMutation(args, frame) : mutation;
      const value = at(
        operation === 'splice' ? third : /^(set$|getOrInsert)/.test(operation) ? (second ?? first) : first,
      );
      return { how, place, container, value, operation };
    });
}

/** Reads `list.push(x)`, `list.push.apply(list, xs)` and `Array.prototype.push.call(list, x)` alike. */
function methodCallOf(call: TSESTree.CallExpression): {
  receiver: Node | undefined;
  operation: string;
  args: readonly Node[];
  isBorrowed: boolean;
} {
  const receiver = receiverOf(call);
  const operation = lastName(call.callee) ?? '';
  const method = receiver && (operation === 'call' || operation === 'apply') ? unwrap(receiver) : undefined;
  if (method?.type !== 'MemberExpression') return { receiver, operation, args: call.arguments, isBorrowed: false };
  const isBorrowed =
    method.object.type === 'ArrayExpression' ||
    (method.object.type === 'MemberExpression' && lastName(method.object.object) === 'Array');
  return { receiver: call.arguments[0], operation: lastName(method) ?? '', args: call.arguments.slice(1), isBorrowed };
}

/** The type of a receiver, as it is written here or where it came from. */
export function typeOfTarget(receiver: Node, target: PlaceValue): TypeInfo {
  const type = typeOf(target.frame.source, receiver);
  return type.kind === 'unknown' ? typeOf(target.frame.source, target.node) : type;
}

/** A name is evidence only on a built-in, when the result is thrown away, or in a call that only built-ins get. */
function mutates(call: TSESTree.CallExpression, name: string, type: TypeInfo, target: PlaceValue): boolean {
  const { kind } = type;
  if (name === 'set' && isWritableSignal(type)) return true;
  // A function may have methods of its own, as any object may.
  if (kind !== 'unknown' && kind !== 'other' && kind !== 'nullish' && kind !== 'function')
    return MUTATORS_BY_TYPE[kind]?.has(name) ?? false;
  // `lodash.fill(list)` changes its argument, not the library.
  const isLibrary =
    target.path.length === 0 && variableAt(target)?.defs[0]?.node.type.match(/^Import(Default|Namespace)/);
  if (isLibrary) return false;
  if (isDiscarded(call)) return true;
  const isUntyped = kind === 'nullish' || isBare(type);
  return isUntyped && looksBuiltIn(call, name) && !usesPersistentCollections(target.frame.source);
}

/** As in `x.setHours(0)`, `x.shift()`, `x.sort((a, b) => a - b)` or `x.reverse()[0]`. */
function looksBuiltIn(call: TSESTree.CallExpression, name: string): boolean {
  const [first] = call.arguments;
  if (DATE_MUTATORS.has(name) || name === 'splice' || name.startsWith('getOrInsert')) return first !== undefined;
  if (name === 'pop' || name === 'shift') return !first;
  if (name === 'sort') return !first || isFunction(first) || (first.type !== 'Literal' && isUsedAsArray(call));
  return name === 'reverse' && !first && isUsedAsArray(call);
}

function isUsedAsArray(call: Node): boolean {
  const { parent } = withWrappers(call);
  if (parent?.type === 'MemberExpression') return parent.computed || ARRAY_MEMBERS.has(lastName(parent) ?? '');
  return parent?.type === 'SpreadElement' || parent?.type === 'ForOfStatement';
}

/** Immutable.js has the methods of arrays, and each returns a copy. */
const usesPersistentCollections = memo(({ code }: Source) => /['"](seamless-)?immutable['"]/.test(code.text));

function spliceMutation([start, count]: readonly Node[], frame: Frame): Mutation {
  const isZero = (node: Node | undefined): boolean => node !== undefined && constantOf({ node, frame })?.value === 0;
  if (isZero(count)) return 'append';
  const takesAll = !count || /^(Infinity|length|MAX_SAFE_INTEGER)$/.test(lastName(count) ?? '');
  if (takesAll) return isZero(start) ? 'clear' : 'rearrange';
  return start && constantOf({ node: start, frame }) ? 'take' : 'remove';
}

/** Whether a write empties a collection: `clear()`, `splice(0)` or `length = 0`. */
export function empties({ how, place, value }: Write): boolean {
  return (
    how === 'clear' || (how === 'assign' && place.path.at(-1) === 'length' && !!value && constantOf(value)?.value === 0)
  );
}

/** The collection whose contents a write changes, also by `length = 0`. */
export function containerOf({ container, place }: Write): Place | undefined {
  return (
    container ?? (place.path.at(-1) === 'length' ? { root: place.root, path: place.path.slice(0, -1) } : undefined)
  );
}

/** Whether a place is an element or a property of a container, and not the container itself. */
export function isInside(place: Place, container: Place): boolean {
  return place.path.length > container.path.length && covers(container, place);
}

/** The write whose value a place holds when an event is reached, if the same branch has stored one as a whole. */
export function lastStoreOf(place: Place, event: Event, writes: readonly Write[]): Write | undefined {
  const last = lastWriteOf(place, event, writes);
  const storesWhole = last?.container
    ? last.operation === 'set'
    : last?.how === 'assign' && last.operation !== 'unpack';
  return storesWhole && last?.guard === event.guard ? last : undefined;
}

/** The latest write to a place that may come before an event. */
export function lastWriteOf(place: Place, event: Event, writes: readonly Write[]): Write | undefined {
  return writes.findLast((write) => samePlace(write.place, place) && mayPrecede(write, event));
}

/** Whether the new value is worked out from the old one. */
export function buildsOnItself({ how, place, value }: Write): boolean {
  if (how !== 'assign') return how === 'update';
  return value !== undefined && dependenciesOf(value).places.some((used) => covers(place, used));
}

/** The writes that are taken back before the accessor ends: a re-entrancy flag, a depth counter, a saved value. */
export function temporaryWrites(writes: readonly Write[]): Set<Write> {
  const temporary = new Set<Write>();
  const open = new Map<string, Write>();
  for (const write of writes) {
    const key = write.place.path.join('.');
    const earlier = open.get(key);
    if (earlier?.place.root === write.place.root && isUnder(earlier, guardOfUndoing(write)) && undoes(write, earlier)) {
      temporary.add(earlier).add(write);
      open.delete(key);
    } else open.set(key, write);
  }
  return temporary;
}

/** As in `if (stack.length === 0) return; stack.pop()`: after a `push`, such a test decides nothing. */
function guardOfUndoing(write: Write): Guard | undefined {
  const guard = firmGuardOf(write);
  const { container, how } = write;
  if (!guard || !container || how !== 'take') return guard;
  const asksForAny = (condition: Condition): boolean => {
    const { kind, holds, right } = condition;
    const isAny = kind === 'truthy' ? holds : kind === 'equal' && !holds && !!right && constantOf(right)?.value === 0;
    const { places } = testedBy(condition);
    return isAny && places.length > 0 && places.every((place) => covers(container, place));
  };
  const conditions = conditionsOf(guard);
  return conditions.length > 0 && conditions.every(asksForAny) ? firmGuardOf({ ...write, guard: guard.parent }) : guard;
}

function undoes(later: Write, earlier: Write): boolean {
  if (
    /^(\+\+ --|-- \+\+|push pop|unshift shift|add delete|add remove)$/.test(`${earlier.operation} ${later.operation}`)
  )
    return true;
  if ((earlier.how !== 'assign' && earlier.how !== 'update') || later.how !== 'assign' || !later.value) return false;
  const [saved, another] = valuesOf(later.value);
  if (saved?.kind === 'place' && !another) {
    return (
      samePlace(saved, later.place) && saved.frame === earlier.frame && saved.node.range[1] <= earlier.node.range[0]
    );
  }
  const isRaised = earlier.value !== undefined && constantOf(earlier.value)?.value === true;
  return isRaised && saved?.kind === 'constant' && saved.value === false;
}
