// Accessors that do not store or return the state that their name stands for.
import { propertyNamesFor } from '../../knowledge/conventions.js';
import { contains, parametersOf, type Node } from '../../model/ast.js';
import { isImplemented, type Implemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import { isDecorated, type Accessor, type Member } from '../../model/members.js';
import { memo } from '../../memo.js';
import { variableOf } from '../../model/source.js';
import { isPublic } from '../../model/visibility.js';
import { cachesOf } from '../caches/index.js';
import { comparedBy } from '../../flow/comparisons.js';
import { dependenciesOf, isGivenValue, usesInput } from '../../flow/dependencies.js';
import { accessorBetween, siteOf } from '../../flow/frames.js';
import { conditionsOf, guardsOf, mayPrecede, testedBy, type Condition, type Event } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { isExact, isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import { isNearMiss } from '../../model/spelling.js';
import {
  backingFieldOf,
  keyedCallsOf,
  ownWritesOf,
  readersOf,
  readsOf,
  readsState,
  resultsOf,
  storageOf,
  storesOf,
} from '../../flow/storage.js';

type Routine = Implemented<Accessor>;

export interface BackingFault {
  readonly kind:
    | 'callsItself'
    | 'comparesWrongField'
    | 'dropsValue'
    | 'misnamed'
    | 'readsWrongField'
    | 'writesWrongField'
    | 'writesWrongKey';
  readonly node: Node;
  /** The field, key or getter that the accessor uses. */
  readonly actual?: string;
  /** The field or key that it should use. */
  readonly expected?: string | undefined;
}

export function getterFaultOf(getter: Routine): BackingFault | undefined {
  return readsItself(getter) ?? readsWrongField(getter);
}

export const setterFaultOf = memo((setter: Routine): BackingFault | undefined => {
  return (
    assignsItself(setter) ??
    writesWrongField(setter) ??
    comparesWrongField(setter) ??
    writesWrongKey(setter) ??
    isMisnamed(setter) ??
    dropsValue(setter)
  );
});

/** Whether a place is the field that is named after another property. */
export function isAnothersField({ owner, name }: Member, { root, path }: Place): boolean {
  const [field = ''] = path;
  const properties = root === owner && path.length === 1 ? propertyNamesFor(field) : [];
  return (
    !properties.includes(name) &&
    properties.some((each) => {
      const other = findMember(owner, each);
      return other?.getter ?? other?.setter;
    })
  );
}

function readsItself(getter: Routine): BackingFault | undefined {
  const { member } = getter;
  const { writes, calls } = traceOf(getter);
  const read = readsOf(getter).find(({ path }) => path[0] === member.name);
  if (!read || cachesOf(getter).isWhollyCached) return undefined;
  // Under a test, the getter may have changed something first, so that the second call takes another way.
  const mayEnd =
    (read.branch !== undefined || read.frame.depth > 0) &&
    (writes.some(({ node }) => !contains(node, read.node)) || calls.some(escapesSight));
  const isConditionalHelper =
    read.frame.depth > 0 && (read.branch ?? traceOf(getter).frames.get(read.frame)) !== undefined;
  return mayEnd || isConditionalHelper
    ? undefined
    : { kind: 'callsItself', node: siteOf(read), expected: backingFieldOf(member)?.path[0] };
}

function assignsItself(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const { assignments, writes } = traceOf(setter);
  const recursion = assignments.find((assignment) => {
    const { frame, guard, value, node } = assignment;
    const isSuper =
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      node.left.object.type === 'Super';
    if (assignment.member !== member || accessorBetween(frame) || isSuper) return false;
    const earlier = writes.filter((write) => mayPrecede(write, assignment));
    if (earlier.some(({ operation }) => operation.endsWith('.defineProperty') || operation === 'delete')) return false;
    // Under a test, another value or changed state may end the recursion.
    const passesSameValue = isGivenValue(value);
    return !guard || (passesSameValue && earlier.length === 0 && frame.depth === 0);
  });
  const node = recursion && (recursion.frame.depth === 0 ? recursion.place.node : siteOf(recursion));
  return node && { kind: 'callsItself', node, expected: backingFieldOf(member)?.path[0] };
}

function readsWrongField(getter: Routine): BackingFault | undefined {
  const { member } = getter;
  const { setter } = member;
  const reads = readsOf(getter);
  const [wrong] = reads;
  if (!wrong || !reads.every(({ path }) => path[0] === wrong.path[0])) return undefined;
  const own = isAnothersField(member, { root: wrong.root, path: wrong.path.slice(0, 1) })
    ? backingFieldOf(member)
    : undefined;
  if (!own || readsState(member, [own]) || traceOf(getter).calls.some(escapesSight)) return undefined;
  const written = isImplemented(setter) ? traceOf(setter).writes.map(({ place }) => place) : undefined;
  const isSetElsewhere =
    written?.some((place) => overlaps(place, own)) && !written.some((place) => overlaps(place, wrong));
  const returnsItPlainly = !setter && resultsOf(getter).every((value) => isPlace(value) && value.path.length === 1);
  return isSetElsewhere || returnsItPlainly
    ? { kind: 'readsWrongField', node: siteOf(wrong), actual: wrong.path[0], expected: own.path[0] }
    : undefined;
}

function writesWrongField(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const { writes, isComplete } = traceOf(setter);
  const own = ownWritesOf(setter).some(({ place }) => isAnothersField(member, place))
    ? backingFieldOf(member)
    : undefined;
  if (!own) return undefined;
  const wrong = storesOf(setter).find(({ place, how, value }) => {
    // A value that is converted with the help of other state is meant for another field.
    return how === 'assign' && isAnothersField(member, place) && value && !dependenciesOf(value).places.some(ownerOf);
  });
  if (!wrong || !isComplete || writes.some(({ place }) => overlaps(place, own))) return undefined;
  // If the getter reads what the setter writes, the pair is an alias.
  const getterAgrees = member.getter && !storageOf(member).some((place) => overlaps(place, own));
  if (
    getterAgrees ||
    readsState(
      member,
      storesOf(setter).map(({ place }) => place),
    )
  )
    return undefined;
  return { kind: 'writesWrongField', node: siteOf(wrong.place), actual: wrong.place.path[0], expected: own.path[0] };
}

function comparesWrongField(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const own = backingFieldOf(member);
  const store = own && storesOf(setter).find(({ place }) => samePlace(place, own));
  if (!store) return undefined;
  const guards = guardsOf(store);
  const conditions = guards.flatMap(conditionsOf);
  // A setter may also refuse a value that another property has.
  if (
    traceOf(setter).throws.length > 0 ||
    conditions.some((condition) => testedBy(condition).places.some((place) => overlaps(place, own)))
  )
    return undefined;
  for (const condition of conditions) {
    const operands =
      condition.kind === 'equal' && condition.holds ? [] : (comparedBy(condition)?.flatMap(valuesOf) ?? []);
    const wrong = operands.filter(isPlace).find((place) => isAnothersField(member, place));
    if (
      wrong &&
      operands.length === 2 &&
      operands.some((each) => isPlace(each) && isInput(each)) &&
      !writesTo(setter, wrong)
    ) {
      return { kind: 'comparesWrongField', node: siteOf(wrong), actual: wrong.path[0], expected: own.path[0] };
    }
  }
  return undefined;
}

function writesTo(setter: Routine, target: Place): boolean {
  return traceOf(setter).writes.some(({ place }) => overlaps(place, target));
}

function writesWrongKey(setter: Routine): BackingFault | undefined {
  const { getter, name } = setter.member;
  const written = keyedCallsOf(setter);
  const [write] = written;
  const read = write && isImplemented(getter) ? keyedCallsOf(getter).filter(({ store }) => store === write.store) : [];
  const [expected] = read;
  if (!write || !expected || !isImplemented(getter) || read.some(({ key }) => written.some((each) => each.key === key)))
    return undefined;
  const { writes, notifications } = traceOf(setter);
  const others = writes.filter(({ node }) => !contains(node, write.node)).map(({ place }) => place);
  if (readsState(setter.member, others)) return undefined;
  // A slip in a notifier's name belongs to the rule for those names.
  const isNotified = notifications.some(({ call }) => contains(call, write.node));
  if (isNotified && (isNearMiss(write.key, name) || (write.key !== name && isNearMiss(write.key, expected.key))))
    return undefined;
  return { kind: 'writesWrongKey', node: write.node, actual: write.key, expected: expected.key };
}

/** A setter without a getter that stores just what a getter without a setter returns. */
function isMisnamed(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const { owner } = member;
  if (member.getter || !isPublic(setter) || isDecorated(member)) return undefined;
  const [store, another] = ownWritesOf(setter);
  const isPlain = store?.how === 'assign' && !another && isGivenValue(store.value);
  if (!isPlain || !isExact(store.place)) return undefined;
  const readers = [...readersOf(owner, [store.place])].filter((reader) => {
    const results = isImplemented(reader.getter) ? resultsOf(reader.getter) : [];
    return (
      results.length > 0 &&
      results.every((value) => isPlace(value) && samePlace(value, store.place) && !accessorBetween(value.frame))
    );
  });
  const [reader] = readers;
  if (!reader?.getter || readers.some((each) => each.setter) || reader.owner !== owner || !isPublic(reader.getter))
    return undefined;
  return { kind: 'misnamed', node: setter.key, actual: reader.name };
}

function dropsValue(setter: Routine): BackingFault | undefined {
  const { member, fn } = setter;
  const { writes, calls, throws, notifications, isComplete } = traceOf(setter);
  const [parameter] = parametersOf(fn);
  const own = backingFieldOf(member);
  const isEmpty =
    writes.length + calls.length + notifications.length === 0 &&
    !(fn.body.type === 'BlockStatement' && fn.body.body.some(({ type }) => type === 'ExpressionStatement'));
  // An underscore or a warning says that the value is ignored on purpose.
  const isDeliberate =
    parameter?.type !== 'Identifier' ||
    parameter.name.startsWith('_') ||
    calls.some(({ name }) => /warn|error|deprecat|assert/i.test(name));
  if (!own || isEmpty || isDeliberate || !isComplete || throws.some(({ guard }) => !guard)) return undefined;
  if (member.getter && !readsState(member, [own])) return undefined;

  const { source } = member.owner;
  const uses = variableOf(source, parameter)?.references.filter((reference) => reference.isRead()) ?? [];
  const decides = (event: Event): boolean =>
    guardsOf(event)
      .flatMap(conditionsOf)
      .some((condition) => testedBy(condition).places.some(isInput) && !isChangeTest(condition, own));
  const consumers = calls.filter(({ callee, global }) => !callee && !global.startsWith('console.'));
  const isUsed =
    source.code.getScope(fn.body).set.get('arguments')?.references.length ||
    uses.some(({ from }) => from.variableScope.block !== fn) ||
    (uses.length > 0 &&
      (writes.some(
        (write) =>
          decides(write) ||
          [write.place, write.value, write.container && write].some((part) => part && usesInput(part)),
      ) ||
        consumers.some((call) => usesInput(call) || decides(call)))) ||
    notifications.some((notification) => notification.notifier.style === 'event' && usesInput(notification));
  return isUsed ? undefined : { kind: 'dropsValue', node: parameter, expected: own.path[0] };
}

function isChangeTest(condition: Condition, own: Place): boolean {
  return comparedBy(condition) !== undefined && testedBy(condition).places.some((place) => overlaps(place, own));
}
