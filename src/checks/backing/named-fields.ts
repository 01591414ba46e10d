// Accessors that use the field which is named after another property.
import { comparedBy } from '../../flow/comparisons.js';
import { dependenciesOf } from '../../flow/dependencies.js';
import { siteOf, type Ref } from '../../flow/frames.js';
import { conditionsOf, guardsOf, testedBy } from '../../flow/guards.js';
import { escapesSight } from '../../flow/outside.js';
import { isInput, overlaps, ownerOf, samePlace, type Place } from '../../flow/places.js';
import {
  backingFieldOf,
  ownWritesOf,
  readsOf,
  readsState,
  resultsOf,
  storageOf,
  storesOf,
} from '../../flow/storage.js';
import { traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import { propertyNamesFor } from '../../knowledge/conventions.js';
import { isImplemented } from '../../model/file.js';
import { findMember } from '../../model/hierarchy.js';
import type { Member } from '../../model/members.js';
import { pointAt, type BackingFault, type Routine } from './fault.js';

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
  const written = isImplemented(setter) ? traceOf(setter).writes.map(({ place }) => place) : undefined;
  const isSetElsewhere =
    written?.some((place) => overlaps(place, own)) && !written.some((place) => overlaps(place, wrong));
  const returnsItPlainly = !setter && resultsOf(getter).every((value) => isPlace(value) && value.path.length === 1);
  return isSetElsewhere || returnsItPlainly ? mixUp('readsWrongField', wrong, own) : undefined;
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
  return mixUp('writesWrongField', wrong.place, own);
}

export function comparesWrongField(setter: Routine): BackingFault | undefined {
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
      return mixUp('comparesWrongField', wrong, own);
    }
  }
  return undefined;
}

function writesTo(setter: Routine, target: Place): boolean {
  return traceOf(setter).writes.some(({ place }) => overlaps(place, target));
}

function mixUp(kind: BackingFault['kind'], wrong: Ref & Place, own: Place): BackingFault {
  const node = siteOf(wrong);
  const [expected] = own.path;
  return { kind, node, actual: wrong.path[0], expected, mend: pointAt(node, expected) };
}
