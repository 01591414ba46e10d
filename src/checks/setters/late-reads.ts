// A setter that takes its field for the old value, when it already holds the new one.
import { EQUALITY_HELPER, OLD_VALUE, propertyNamesFor } from '../../knowledge/conventions.js';
import { EMITTING_METHODS } from '../../knowledge/platform.js';
import { contains, isFunction, lastName, literalKey, unwrap, walk, type Node } from '../../model/ast.js';
import { isOrWasDecorated } from '../../model/compiled-decorators.js';
import { findMember, lineageOf } from '../../model/hierarchy.js';
import { snakeCase } from '../../model/spelling.js';
import { comparedBy } from '../../flow/comparisons.js';
import { conditionsOf, guardsOf, type Condition, type Event } from '../../flow/guards.js';
import { usesInput } from '../../flow/dependencies.js';
import { accessorBetween, type Frame, type Site } from '../../flow/frames.js';
import { placeRead, plainStoresOf, storeSeenBy, type Store } from '../../flow/stores.js';
import { invocationsOf } from '../../flow/invocations.js';
import { ownerOf, samePlace } from '../../flow/places.js';
import { excludes, probesOf } from '../../flow/probes.js';
import { comesBefore } from '../../flow/sequence.js';
import { lowered } from '../../flow/effects.js';
import type { Trace } from '../../flow/trace.js';
import { ownerBehind, valuesOf } from '../../flow/values.js';
import type { GuardFault } from './guard-fault.js';

/** Helpers further off serve other callers too, for whom the same test makes sense. */
const MAX_DISTANCE = 1;

const CALLING_BACK = /^(next|call|apply|notify.*|on\p{Lu}.*)$/u;

export function lateReadsOf(trace: Trace): GuardFault[] {
  const stores = plainStoresOf(trace).filter(({ frame }) => frame.depth <= MAX_DISTANCE);
  if (stores.length === 0) return [];
  const frames = [...trace.frames.keys()].filter((frame) => frame.depth <= MAX_DISTANCE && !isOtherProperty(frame));
  if (!frames.some((frame) => mayReadBack(frame, stores))) return [];
  const faults: GuardFault[] = [];
  for (const frame of frames) {
    walk(frame.fn.body, frame.source.code.visitorKeys, (node) => {
      const fault = faultAt({ node, frame }, trace);
      if (fault) faults.push(fault);
      return !fault && !isFunction(node);
    });
  }
  // Another setter answers for what it does by itself.
  const isOwn = ({ at, store }: GuardFault): boolean => !accessorBetween(at.frame) || store?.frame === trace.root;
  return faults
    .filter(isOwn)
    .sort((a, b) => (comesBefore(a.at, b.at) ? -1 : 1))
    .slice(0, 1);
}

/** Setting another property is no test of this one, but `super.size = size` is. */
function isOtherProperty(frame: Frame): boolean {
  const site = accessorBetween(frame) && frame.call?.node;
  const target = site?.type === 'AssignmentExpression' ? site.left : undefined;
  return site !== undefined && !(target?.type === 'MemberExpression' && target.object.type === 'Super');
}

/** A quick test by names: whether a function reads a stored field, or its property, after the store. */
function mayReadBack(frame: Frame, stores: readonly Store[]): boolean {
  return lowered(frame.source, frame.fn).reads.some(({ node }) => {
    const name = node.type === 'Property' ? undefined : lastName(node);
    return stores.some((store) => {
      const field = store.place.path.at(-1) ?? '';
      const isNamed = name === undefined || field.includes(name);
      return isNamed && comesBefore(store, { node, frame });
    });
  });
}

function faultAt(at: Site, trace: Trace): GuardFault | undefined {
  const { node, frame } = at;
  const ref = (child: Node): Site => ({ node: child, frame });
  const compared = operandsCompared(node)?.map(ref);
  const twin = compared && twinAmong(compared, trace);
  if (twin) {
    const isMeant =
      mayBeReentered(twin.store, at, trace) || (frame.depth > 0 && !disablesHelper(at, twin.store, trace));
    return isMeant ? undefined : { kind: 'comparesAfterStore', at, ...twin };
  }
  // A helper may well be given one value twice.
  if (frame.depth > 0) return undefined;

  const clash = node.type === 'LogicalExpression' && node.operator === '&&' ? clashIn(at, trace) : undefined;
  if (clash && !isAssignedAgain(clash.store, at, trace)) return { kind: 'comparesAfterStore', at, ...clash };

  // As in `emit('change', this._size, size)`.
  const isReport =
    node.type === 'CallExpression' && /chang|emit|fire|notify|trigger/i.test(lastName(node.callee) ?? '');
  const passed = isReport ? twinAmong(node.arguments.map(ref), trace) : undefined;
  if (passed) return { kind: 'oldAfterStore', at: passed.subject, ...passed };

  const taken = takenAsOld(node);
  const store = taken && newValueIn(ref(taken), trace);
  if (!store || isOldInOtherSense(store, trace)) return undefined;
  return { kind: 'oldAfterStore', at: ref(taken), subject: ref(taken), store };
}

/** The property itself may be called `previousPage`, or the field may be about to change once more. */
function isOldInOtherSense({ place, order }: Store, { writes }: Trace): boolean {
  if (OLD_VALUE.test(snakeCase(place.path[0] ?? ''))) return true;
  return writes.some((write) => write.order > order && samePlace(write.place, place));
}

/** A helper has other callers, and may ask whether it is given the current value. It is a fault if it then does nothing at all. */
function disablesHelper(test: Site, store: Store, trace: Trace): boolean {
  const work = [...invocationsOf(trace), ...trace.writes.filter(({ place }) => !samePlace(place, store.place))].filter(
    ({ node, frame }) => frame === test.frame && !contains(test.node, node),
  );
  const needsChange = (condition: Condition): boolean => !condition.holds && comparedBy(condition) !== undefined;
  const isBehindTest = (event: Event): boolean =>
    guardsOf(event).some(
      (guard) =>
        guard.frame === test.frame &&
        conditionsOf(guard).some((each) => each.isRequired && needsChange(each) && contains(test.node, each.left.node)),
    );
  return work.length > 0 && work.every(isBehindTest);
}

function operandsCompared(node: Node): Node[] | undefined {
  if (node.type === 'BinaryExpression')
    return /^([!=]==?|[<>]=?|-)$/.test(node.operator) ? [node.left, node.right] : undefined;
  if (node.type !== 'CallExpression' || !EQUALITY_HELPER.test(lastName(node.callee) ?? '')) return undefined;
  const { callee, arguments: args } = node;
  return args.length === 1 && callee.type === 'MemberExpression' ? [callee.object, ...args] : args.slice(0, 2);
}

/** The value in `const old = …` or `{ oldValue: … }`. */
function takenAsOld(node: Node): Node | undefined {
  const [name, value] =
    node.type === 'VariableDeclarator'
      ? [lastName(node.id), node.init]
      : node.type === 'Property' && node.parent.type === 'ObjectExpression'
        ? [literalKey(node.key, node.computed), node.value]
        : [];
  return name && value && OLD_VALUE.test(snakeCase(name)) ? value : undefined;
}

/** The store of the setter's value that an expression reads back. */
function newValueIn(ref: Site, trace: Trace): Store | undefined {
  const read = placeRead(ref);
  const store = read && ownerOf(read) ? storeSeenBy(read, trace) : undefined;
  if (!read || !store || !samePlace(read, store.place)) return undefined;
  return isPlainField(store) && usesInput(store.value) ? store : undefined;
}

/** Anything else may be an accessor that converts or refuses a value, as `input.value` does. */
function isPlainField({ place }: Store): boolean {
  const owner = ownerOf(place);
  const [name, part] = place.path;
  if (!owner || name === undefined || part !== undefined) return false;
  if (propertyNamesFor(name).length > 0) return !findMember(owner, name)?.setter;
  const member = findMember(owner, name);
  return member ? !member.setter && !isOrWasDecorated(member) : lineageOf(owner).isComplete;
}

/** Two expressions of which one is a field, and the other the variable that was just stored in it. */
function twinAmong(operands: readonly Site[], trace: Trace): { subject: Site; store: Store } | undefined {
  for (const subject of operands) {
    const store = newValueIn(subject, trace);
    if (store && operands.some((other) => other !== subject && isStoredBy(other, store))) return { subject, store };
  }
  return undefined;
}

function isStoredBy(ref: Site, store: Store): boolean {
  if (unwrap(ref.node).type !== 'Identifier') return false;
  const [given, stored] = [valuesOf(ref), valuesOf(store.value)];
  return given.length === stored.length && given.every(({ node }, index) => node === stored[index]?.node);
}

/** A listener may have set the property again, and then the test is there to notice. */
function mayBeReentered(store: Store, test: Site, trace: Trace): boolean {
  if (isAssignedAgain(store, test, trace)) return true;
  return invocationsOf(trace).some((call) => {
    if (call.isFollowed || call.order < store.order || !comesBefore(call, test)) return false;
    const isOwn = !call.receiver || ownerBehind(call.receiver) !== undefined;
    if (EMITTING_METHODS.has(call.name)) return true;
    return call.frame.depth === 0 ? isOwn || CALLING_BACK.test(call.name) : isOwn && CALLING_BACK.test(call.name);
  });
}

/** As in `this.validate()`, which may assign the property a corrected value. A trace does not enter a running setter. */
function isAssignedAgain(store: Store, test: Site, { assignments, root }: Trace): boolean {
  return assignments.some(
    (each) => each.member.setter?.fn === root.fn && each.order > store.order && comesBefore(each, test),
  );
}

/** As in `value && !this._open` or `id < 0 && this._id >= 0`, which no one value satisfies. */
function clashIn(test: Site, trace: Trace): { subject: Site; store: Store } | undefined {
  const probes = probesOf(test);
  for (const field of probes) {
    const store = newValueIn(field.subject, trace);
    if (store && probes.some((given) => isStoredBy(given.subject, store) && excludes(given, field)))
      return { subject: field.subject, store };
  }
  return undefined;
}
