// What a setter does to the object that its caller still holds.
import { MUTATORS, MUTATORS_BY_TYPE } from '../../knowledge/builtins.js';
import { RESHAPING_METHOD } from '../../knowledge/conventions.js';
import { isDiscarded, lastName, stringValue, unwrap } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Accessor } from '../../model/members.js';
import { globalName } from '../../model/source.js';
import { isBare, typeOf, typeOfDeclaration } from '../../types/index.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { conditionsOf, guardsOf, operandsOf, requirementsOf, type Event } from '../../flow/guards.js';
import { currentValuesOf, isWholeInput, placeRead } from '../../flow/stores.js';
import { invocationsOf, isComparable, type Invocation } from '../../flow/invocations.js';
import { ANY, isInput, ownerOf, samePlace } from '../../flow/places.js';
import { traceOf, type Trace } from '../../flow/trace.js';
import { valuesOf, type Value } from '../../flow/values.js';
import { buildsOnItself, type Write } from '../../flow/writes.js';

export interface ArgumentChange {
  readonly kind: 'freezes' | 'reorders' | 'modifies' | 'overwrites';
  readonly event: Event;
  /** The expression that stands for the caller's value. */
  readonly target: Site;
}

export function argumentChangesOf(setter: Implemented<Accessor>): ArgumentChange[] {
  const trace = traceOf(setter);
  if (!isComparable(trace)) return [];
  const changes = [
    ...invocationsOf(trace).flatMap((call) => changeByCall(call) ?? []),
    ...trace.writes.flatMap((write) => changeByAssignment(write, trace) ?? []),
  ]
    // Another setter answers for itself.
    .filter(({ event, target }) => !accessorBetween(event.frame) && isCallers(target, trace))
    .filter(({ event }) => !isOwnAlready(event) && !isForOtherType(event, setter))
    .sort((a, b) => a.event.order - b.event.order);
  // One copy mends them all.
  return changes.slice(0, 1);
}

function changeByCall(call: Invocation): ArgumentChange | undefined {
  const { name, receiver, args, node, frame } = call;
  const [first] = args;
  if (first && /^(freeze|seal|preventExtensions|assign)$/.test(name)) {
    if (globalName(frame.source, node.callee) !== `Object.${name}`) return undefined;
    if (name !== 'assign') return { kind: 'freezes', event: call, target: first };
    // As in `this._options = Object.assign(options, defaults)`. A statement of its own sets up an adopted object.
    return isDiscarded(node) ? undefined : { kind: 'modifies', event: call, target: first };
  }
  if (!receiver) return undefined;
  if (RESHAPING_METHOD.test(name) && isDiscarded(node)) return { kind: 'modifies', event: call, target: receiver };
  if (!MUTATORS.has(name) || !changesInPlace(call, receiver)) return undefined;
  return { kind: name === 'sort' || name === 'reverse' ? 'reorders' : 'modifies', event: call, target: receiver };
}

/** On a value of unknown type, only the methods of arrays and dates count: `add` and `set` may set up anything. */
function changesInPlace({ name, node }: Invocation, receiver: Site): boolean {
  const type = typeOf(receiver.frame.source, receiver.node);
  if (type.kind !== 'unknown' && type.kind !== 'other' && type.kind !== 'nullish')
    return MUTATORS_BY_TYPE[type.kind]?.has(name) ?? false;
  if (MUTATORS_BY_TYPE.date?.has(name)) return true;
  // A persistent collection has these names too, and returns a new one.
  const isArrayLike = isBare(type) || type.kind === 'other' || isDiscarded(node);
  return isArrayLike && !type.shape && (MUTATORS_BY_TYPE.array?.has(name) ?? false);
}

function changeByAssignment(write: Write, trace: Trace): ArgumentChange | undefined {
  const { node, frame, path } = write.place;
  const access = unwrap(node);
  if (write.container || access.type !== 'MemberExpression') return undefined;
  const target = { node: access.object, frame };
  const key = path.at(-1) ?? '';
  const isElement =
    key === 'length' || /^\d+$/.test(key) || (key === ANY && isIndex({ node: access.property, frame }, target));
  if (isElement) return { kind: 'overwrites', event: write, target };
  // As in `point.x = clamp(point.x)`. Any other write sets up an adopted object, as a back link does.
  const isCorrected = isInput(write.place) && buildsOnItself(write) && !isUnchanged(write) && !isAdopted(trace);
  return isCorrected ? { kind: 'overwrites', event: write, target } : undefined;
}

function isIndex(key: Site, object: Site): boolean {
  const { source } = key.frame;
  if (/array|tuple/.test(typeOf(source, object.node).kind) || typeOf(source, key.node).primitive === 'number')
    return true;
  // The second parameter of a callback of `forEach`.
  return (
    key.frame.iterates !== undefined &&
    key.frame.fn.params[1]?.type === 'Identifier' &&
    key.node.type === 'Identifier' &&
    key.node.name === key.frame.fn.params[1].name
  );
}

function isUnchanged({ how, value, place }: Write): boolean {
  const read = how === 'assign' && value ? placeRead(value) : undefined;
  return read !== undefined && samePlace(read, place);
}

/** Under `value === this._rotation`, the caller has handed back the object's own. */
function isOwnAlready(event: Event): boolean {
  return requirementsOf(event).some((condition) => {
    const places = condition.kind === 'equal' && condition.holds ? operandsOf(condition).map(placeRead) : [];
    return places.some((place) => place && isWholeInput(place)) && places.some((place) => place && ownerOf(place));
  });
}

/** A helper that takes a number or a list changes only the list, and nothing shows that this setter is given one. */
function isForOtherType(event: Event, setter: Implemented<Accessor>): boolean {
  const type = typeOfDeclaration(setter);
  if (type.kind === 'primitive' || type.kind === 'string') return true;
  if (event.frame.depth === 0 || !isBare(type)) return false;
  const tests = guardsOf(event)
    .flatMap(conditionsOf)
    .map(({ left: { node }, holds }) => ({ node, holds }));
  const isList = tests.some(
    ({ node, holds }) => holds && node.type === 'CallExpression' && lastName(node.callee) === 'isArray',
  );
  return (
    !isList && tests.some(({ node, holds }) => !holds && node.type === 'UnaryExpression' && node.operator === 'typeof')
  );
}

function isAdopted({ writes }: Trace): boolean {
  return writes.some(({ place, value }) => !isInput(place) && value && valuesOf(value).some(isWholeInput));
}

/** Whether an expression may be the very value that the setter was given, and no path has put a copy in its place. */
function isCallers(target: Site, trace: Trace): boolean {
  const values = currentValuesOf(target, trace);
  return values.some(isWholeInput) && !values.some(mayBeCopy);
}

/** `[value]` and `{}` stand in for a value of another kind. Anything else that is made on the way may be a copy. */
function mayBeCopy(value: Value): boolean {
  const { node, kind } = value;
  if (node.type === 'ArrayExpression') return node.elements.some((each) => each?.type === 'SpreadElement');
  if (node.type === 'ObjectExpression') return node.properties.some(({ type }) => type === 'SpreadElement');
  return (kind === 'fresh' || kind === 'computed') && node.type !== 'LogicalExpression' && !isConversion(value);
}

/** As in `typeof value === 'string' ? new Date(value) : value`, which leaves a real date as it is. */
function isConversion({ node }: Value): boolean {
  const site = node.parent?.type === 'AssignmentExpression' ? node.parent : node;
  let arm = site;
  while (arm.parent && /^(Expression|Block)Statement$/.test(arm.parent.type)) arm = arm.parent;
  const fork = arm.parent;
  if (fork?.type !== 'ConditionalExpression' && fork?.type !== 'IfStatement') return false;
  const { test } = fork;
  if (test.type !== 'BinaryExpression') return false;
  if (test.operator === 'instanceof') return fork.alternate === arm;
  const asksForPrimitive = /^(string|number)$/.test(stringValue(test.right) ?? '');
  return asksForPrimitive && test.operator.startsWith('=') === (fork.consequent === arm);
}
