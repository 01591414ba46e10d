import { isImplemented } from '../../model/file.js';
import { descendantsOf, findInherited } from '../../model/hierarchy.js';
import {
  isDeclaredAbstract,
  isDecorated,
  type Accessor,
  type Declaration,
  type Member,
  type Owner,
} from '../../model/members.js';
import { memo } from '../../memo.js';
import { isAmbient, isDictated, isIgnoredClass } from '../../model/shape.js';
import { isPublic } from '../../model/visibility.js';
import { isDependency } from '../../project/resolve.js';
import { usesInput } from '../../flow/dependencies.js';
import { covers, isInput } from '../../flow/places.js';
import { ownReturnsOf, traceOf } from '../../flow/trace.js';
import { isPlace, valuesOf } from '../../flow/values.js';
import { storageOf } from '../../flow/backing.js';
import { isMutableCollection, overridesSomething, typeOfDeclaration } from '../../types/index.js';
import { isPublished } from '../../uses/published.js';
import { mustBeWritable, servesBase } from '../../uses/contracts.js';

/** Whether the shape rules judge a declaration: it is public, and its author was free to choose its shape. */
export const isJudgedShape = memo((declaration: Declaration): boolean => {
  const { member } = declaration;
  const { owner } = member;
  if (owner.kind !== 'class' && owner.kind !== 'interface') return false;
  if (!isPublic(declaration) || isAmbient(declaration) || isIgnoredClass(owner)) return false;
  // A decorator may rely on the shape; a framework or a base class may have chosen it.
  if (isDecorated(member) || isDictated(member) || overridesSomething(member)) return false;
  return !member.field || !servesBase(member.field);
});

/** Whether `ignorePublished` keeps the shape rules off a class. */
export function isKeptAsPublished(owner: Owner): boolean {
  return owner.source.settings.ignorePublished && isPublished(owner);
}

/** What the subclasses in a member's own file declare in its place. */
export function overridesOf({ owner, name }: Member): Member[] {
  return descendantsOf(owner).flatMap(({ members }) => members.get(name) ?? []);
}

/** The project's own abstract property that a getter implements. A getter that only throws is abstract too. */
export function abstractBaseOf({ member }: Accessor): Declaration | undefined {
  const { getter, field } = findInherited(member.owner, member.name) ?? {};
  const base = getter ?? field;
  if (!base || isDecorated(member) || isDictated(member) || isIgnoredClass(member.owner)) return undefined;
  const isAbstract = isImplemented(getter) ? ownReturnsOf(traceOf(getter)).length === 0 : isDeclaredAbstract(base);
  return isAbstract && !isDependency(base.member.owner.source.filename) && isJudgedShape(base) ? base : undefined;
}

/** The member's public setter, if it replaces a mutable collection. */
export function replacingSetterOf(
  { setter, getter }: Member,
  collectionTypes: readonly string[],
): Accessor | undefined {
  if (!setter || !isJudgedShape(setter)) return undefined;
  // What callers can mutate is what the getter gives them.
  const isMutable = isMutableCollection(typeOfDeclaration(getter ?? setter), collectionTypes);
  return isMutable && replaces(setter) && !mustBeWritable(setter) ? setter : undefined;
}

/** A setter that only changes what is inside its collection, or that does nothing, replaces none. */
function replaces(setter: Accessor): boolean {
  if (!isImplemented(setter)) {
    const overrides = overridesOf(setter.member);
    return overrides.length === 0 || overrides.some((each) => !isImplemented(each.setter) || replaces(each.setter));
  }
  const homes = storageOf(setter.member);
  return traceOf(setter).writes.some(({ how, place, value }) => {
    if (how !== 'assign' || /^(length|\*|\d+)$/.test(place.path.at(-1) ?? '')) return false;
    if (homes.length > 0) return homes.some((home) => covers(place, home));
    return (
      value !== undefined &&
      valuesOf(value).some((each) =>
        isPlace(each) ? isInput(each) && each.path.length === 0 : each.kind === 'fresh' && usesInput(value),
      )
    );
  });
}
