// Fields and assignments that defeat an accessor of the same name.
import { resultsOf } from '../../flow/backing.js';
import { withClosures } from '../../flow/class-facts.js';
import {
  existsAtRunTime,
  hasInitialValue,
  isDefinedOnInstance,
  isInstanceDescriptor,
  isRedefined,
  makesAccessors,
  mayBeDefined,
} from '../../flow/fields/instance-fields.js';
import { escapesSight } from '../../flow/outside.js';
import { accessesBy, namesAssignedBy, type OwnAccess } from '../../flow/fields/own-accesses.js';
import { summaryOf } from '../../flow/summaries.js';
import { isPlace } from '../../flow/values.js';
import { memo } from '../../memo.js';
import { isEmberSetting } from '../../model/ember.js';
import { isImplemented } from '../../model/file.js';
import { findInherited, findMember, descendantsOf, lineageOf } from '../../model/hierarchy.js';
import { isDecorated, type Accessor, type Field, type Member, type Owner } from '../../model/members.js';
import { mayInherit } from '../../model/openness.js';
import { isMarkedReactive, reactiveProperties } from '../../model/reactive.js';
import { definesFields } from '../../types/index.js';

/** The accessor that a field hides, or `reactive` if a framework was to make that accessor. */
export function hiddenBy(field: Field): Accessor | 'reactive' | undefined {
  const { member } = field;
  const { owner, name } = member;
  // The tsconfig of the linted file is cheaper to read than the bases of a class.
  if (!mayBeDefined(field) || (isSubclass(owner) && definesFields(owner.source) !== true)) return undefined;
  const other = (member.getter ?? member.setter) ? member : findInherited(owner, name);
  const accessor = other && (other.setter ?? other.getter);
  // Ember Data gives its settings accessors that only hold a default, and documents a field in their place.
  if (accessor && isEmberSetting(member)) return undefined;
  if (accessor && existsAtRunTime(accessor))
    return isDefinedOnInstance(field) && !answersGetter(field, other) ? accessor : undefined;
  const isReactive = (!!other && isMarkedReactive(other)) || reactiveProperties(owner).has(name);
  return isReactive && makesAccessors(owner) && isDefinedOnInstance(field) ? 'reactive' : undefined;
}

function isSubclass(owner: Owner): boolean {
  return !!owner.class && mayInherit(owner);
}

/** A field with a value is a fair override of a lone getter that reads nothing, such as `get kind() { return 'base' }`. */
function answersGetter(field: Field, { getter, setter, owner }: Member): boolean {
  if (setter || !hasInitialValue(field) || !isImplemented(getter)) return false;
  return (
    !withClosures(summaryOf(getter)).some(
      ({ reads, writes, trace }) => reads.size + writes.size > 0 || trace.calls.some(escapesSight),
    ) && !resultsOf(getter).some((result) => isPlace(result) && result.root === owner)
  );
}

/** The field of a base class that hides an accessor. */
export function fieldHiding(accessor: Accessor): Field | undefined {
  const { owner, name } = accessor.member;
  if (owner.isStatic || name.startsWith('#') || !existsAtRunTime(accessor) || isInstanceDescriptor(owner))
    return undefined;
  const field = lineageOf(owner)
    .owners.map((base) => (base === owner ? undefined : base.members.get(name)?.field))
    .find((each) => each && isDefinedOnInstance(each));
  return field && !isRedefined(accessor.member) ? field : undefined;
}

export interface FailingAssignment {
  readonly access: OwnAccess;
  readonly getter: Accessor;
}

/** The assignments in an owner's code to a property of `this` that has a getter and no setter. */
export function failingAssignmentsOf(owner: Owner): FailingAssignment[] {
  // A subclass's bases are opened only for a name that it assigns and does not declare.
  if (!isSubclass(owner) && !lineageOf(owner).owners.some(hasLoneGetter)) return [];
  return namesAssignedBy(owner).flatMap((name) => {
    const member = findMember(owner, name);
    const getter = member?.getter;
    if (!getter || member.setter || member.field || !existsAtRunTime(getter) || isDecorated(member)) return [];
    // The code may be meant for subclasses that can be assigned, or for instances that a base gives a field.
    const isAssignable = ({ members }: Owner): boolean => !!(members.get(name)?.setter ?? members.get(name)?.field);
    if (descendantsOf(owner).some(isAssignable) || hasBaseField(member)) return [];
    if (isRedefined(member) || (member.owner !== owner && isRedefined({ owner, name }))) return [];
    return accessesBy(owner, name)
      .filter(({ how, isTried }) => how === 'assigned' && !isTried)
      .map((access) => ({ access, getter }));
  });
}

const hasLoneGetter = memo(({ members }: Owner) =>
  [...members.values()].some(({ getter, setter }) => getter && !setter),
);

function hasBaseField({ owner, name }: Member): boolean {
  const field = findInherited(owner, name)?.field;
  return field !== undefined && mayBeDefined(field) && definesFields(field.member.owner.source) !== false;
}
