// Accessors that use the field which is named after another property.
import { comparedBy } from '../../flow/comparisons.js';
import { dependenciesOf, isGivenValue, usesInput } from '../../flow/dependencies.js';
import { accessorBetween, type Site } from '../../flow/frames.js';
import { areOpposite, conditionsOf, guardsOf, testedBy } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import { usesOfSlot } from '../../flow/slots.js';
import {
  backingFieldOf,
  homesOf,
  inputStoresOf,
  ownWritesOf,
  readsDerived,
  readsOf,
  readsState,
  resultsOf,
  storageOf,
  storesOf,
} from '../../flow/backing.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import type { Write } from '../../flow/writes.js';
import { EQUALITY_HELPER, propertyNamesFor } from '../../knowledge/conventions.js';
import { contains, isDiscarded, lastName, receiverOf, unwrap } from '../../model/ast.js';
import { memo } from '../../memo.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Member, Owner } from '../../model/members.js';
import { mixUp, type BackingFault, type Routine } from './fault.js';
import { areAlike, isKeptByAnother, isNamedAfter, keepersOf } from './keepers.js';
import { bareName } from './names.js';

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

export function readsWrongField(getter: Routine): BackingFault | undefined {
  const { member } = getter;
  const { setter } = member;
  const reads = readsOf(getter);
  const [wrong] = reads;
  if (!wrong || !reads.every(({ path }) => path[0] === wrong.path[0])) return undefined;
  const own = isAnothersField(member, { root: wrong.root, path: wrong.path.slice(0, 1) })
    ? backingFieldOf(member)
    : undefined;
  if (!own || readsState(member, [own]) || traceOf(getter).calls.some(escapesSight)) return undefined;
  if (setter && readsDerived(member)) return undefined;
  // Both halves may go through a handle, as in `pool.get(this.#handle)` and `pool.set(this.#handle, value)`.
  if (isImplemented(setter) && passesWithValue(setter, wrong)) return undefined;
  if (isImplemented(setter) && isAliasOfKeeper(setter, wrong)) return undefined;
  const written = isImplemented(setter) ? traceOf(setter).writes.map(({ place }) => place) : undefined;
  const isSetElsewhere =
    written?.some((place) => overlaps(place, own)) && !written.some((place) => overlaps(place, wrong));
  const returnsItPlainly = !setter && resultsOf(getter).every((value) => isPlace(value) && value.path.length === 1);
  if (!isSetElsewhere && !returnsItPlainly) return undefined;
  const fault = mixUp('readsWrongField', { ...wrong, path: wrong.path.slice(0, 1) }, own);
  return { ...fault, isDoubtful: !isSetElsewhere && isLeftOver(member.owner, own) };
}

/** A field that is only declared holds nothing, so its getter may be an alias on purpose. */
function isLeftOver(owner: Owner, field: Place): boolean {
  const { writes, initial, isWrittenByKey } = usesOfSlot(owner, field);
  return writes.length === 0 && !initial && !isWrittenByKey;
}

/** As in `set position(v) { this.pos = v }`, where the getters of both return the same field. */
function isAliasOfKeeper(setter: Routine, read: Place): boolean {
  return traceOf(setter).assignments.some(
    ({ member, frame, value }) =>
      frame.depth === 0 && isGivenValue(value) && storageOf(member).some((place) => samePlace(place, read)),
  );
}

export function writesWrongField(setter: Routine): BackingFault | undefined {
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
  if (isByProduct(wrong, setter)) return undefined;
  // If the getter reads what the setter writes, the pair is an alias.
  const getterAgrees = member.getter && !storageOf(member).some((place) => overlaps(place, own));
  if (
    getterAgrees ||
    readsDerived(member) ||
    readsState(
      member,
      storesOf(setter).map(({ place }) => place),
    )
  )
    return undefined;
  return mixUp('writesWrongField', wrong.place, own);
}

/** As in `buffer.set(matrix.cells); this._isPlain = matrix.isIdentity()`: the value itself has gone elsewhere. */
function isByProduct(store: Write, setter: Routine): boolean {
  const { value } = store;
  const node = value && unwrap(value.node);
  const asked = node?.type === 'CallExpression' ? receiverOf(node) : undefined;
  if (!value || !asked || !isGivenValue({ ...value, node: asked })) return false;
  const { calls, writes } = traceOf(setter);
  const handsOn = ({ node, frame }: Site): boolean =>
    node.type === 'CallExpression' &&
    isDiscarded(node) &&
    node.arguments.some((each) => usesInput({ node: each, frame }));
  return inputStoresOf(setter).some((other) => other !== store) || [...calls, ...writes].some(handsOn);
}

export function comparesWrongField(setter: Routine): BackingFault | undefined {
  const { member } = setter;
  const guarded = storesOf(setter).filter(({ guard }) => guard);
  const homes = guarded.length > 0 ? homesOf(member) : [];
  const store = guarded.find(({ place }) => homes.some((home) => samePlace(place, home)));
  if (!store) return undefined;
  const own = store.place;
  const guards = guardsOf(store);
  const conditions = guards.flatMap(conditionsOf);
  // A setter may also refuse a value that another property has.
  if (
    traceOf(setter).throws.length > 0 ||
    conditions.some((condition) => testedBy(condition).places.some((place) => overlaps(place, own)))
  )
    return undefined;
  // What has a branch of its own is not skipped.
  const isInOtherArm = (write: Write): boolean =>
    guardsOf(write).some((each) => guards.some((guard) => areOpposite(each, guard)));
  if (traceOf(setter).writes.some(isInOtherArm)) return undefined;
  for (const condition of conditions) {
    const operands =
      condition.kind === 'equal' && condition.holds ? [] : (comparedBy(condition)?.flatMap(valuesOf) ?? []);
    // What the property's own getter returns is the getter's business.
    const wrong = operands
      .filter(isPlace)
      .filter(({ frame }) => accessorBetween(frame)?.member !== member)
      .find((place) => isAnothersField(member, place) || (areAlike(place, own) && isKeptByAnother(member, place)));
    if (
      wrong &&
      operands.length === 2 &&
      operands.some((each) => isPlace(each) && isInput(each)) &&
      !writesTo(setter, wrong)
    ) {
      return mixUp('comparesWrongField', wrong, own);
    }
  }
  return undefined;
}

function passesWithValue(setter: Routine, { path: [field] }: Place): boolean {
  const { calls, writes, root } = traceOf(setter);
  const reads = readsOf(setter).filter(({ path }) => path[0] === field);
  return [...calls, ...writes].some(({ node, frame }) => {
    if (frame !== root || node.type !== 'CallExpression' || EQUALITY_HELPER.test(lastName(node.callee) ?? ''))
      return false;
    return (
      reads.some((read) => contains(node, read.node)) && node.arguments.some((each) => usesInput({ node: each, frame }))
    );
  });
}

function writesTo(setter: Routine, target: Place): boolean {
  return traceOf(setter).writes.some(({ place }) => overlaps(place, target));
}

const fieldsByBareName = memo((owner: Owner): Map<string, Member> => {
  const fields = [...owner.members.values()].filter(({ field }) => field);
  return new Map(fields.map((member) => [bareName(member.name), member]));
});

/** As in `get top() { return this[Keys.left]; }`, where `left` returns that too and nothing returns `[Keys.top]`. */
export function returnsAnothersField(getter: Routine): BackingFault | undefined {
  const { member } = getter;
  const [read, another] = member.setter ? [] : storageOf(member);
  if (!read || another || read.path.length > 1 || read.frame.depth > 0 || isNamedAfter(member, read)) return undefined;
  const field = fieldsByBareName(member.owner).get(bareName(member.name));
  // A public field of the same name needs no getter.
  if (!field || !/^[_#$[]/.test(field.name) || !keepersOf(member, read).some((keeper) => isNamedAfter(keeper, read)))
    return undefined;
  const own = { root: member.owner, path: [field.name] };
  const isOrphan = keepersOf(member, own).length === 0 && !readsState(member, [own]);
  return isOrphan && resultsOf(getter).length === 1 ? mixUp('readsWrongField', read, own) : undefined;
}
