// Which property a place belongs to, by what the accessors do with it.
import { isExact, samePlace, variableAt, type Place } from '../../flow/places.js';
import { inputStoresOf, resultsOf } from '../../flow/backing.js';
import { isPlace } from '../../flow/values.js';
import { append, memo } from '../../memo.js';
import { isImplemented } from '../../model/file.js';
import type { Member, Owner } from '../../model/members.js';
import { bareName, labelOf } from './names.js';

/** The properties that return each place as it is, unless their setter keeps its value elsewhere. */
const keepersIn = memo((owner: Owner): Map<string, Member[]> => {
  const keepers = new Map<string, Member[]>();
  for (const member of owner.members.values()) {
    const { getter, setter } = member;
    if (!isImplemented(getter)) continue;
    const stores = isImplemented(setter) ? inputStoresOf(setter) : undefined;
    for (const result of resultsOf(getter).filter(isPlace))
      if (!stores || stores.some(({ place }) => samePlace(place, result))) append(keepers, labelOf(result), member);
  }
  return keepers;
});

/** The other properties that return a place. */
export function keepersOf(member: Member, place: Place): Member[] {
  return (keepersIn(member.owner).get(labelOf(place)) ?? []).filter((keeper) => keeper !== member);
}

export function isNamedAfter({ name }: Member, place: Place): boolean {
  const bare = bareName(name);
  return [variableAt(place)?.name ?? '', ...place.path].some((key) => bareName(key) === bare);
}

/** Whether another pair keeps its value in a place, or another getter returns it and shares its name. */
export function isKeptByAnother(member: Member, place: Place): boolean {
  if (isNamedAfter(member, place)) return false;
  return keepersOf(member, place).some((keeper) => keeper.setter ?? isNamedAfter(keeper, place));
}

/** Two fields, two variables, or paths that differ in one key, such as `size.x` and `size.y`. */
export function differByOneKey(a: Place, b: Place): boolean {
  if (a.path.length !== b.path.length || !isExact(a)) return false;
  const differences = a.path.filter((key, index) => key !== b.path[index]).length;
  return a.root === b.root ? differences === 1 : differences === 0 && !!variableAt(a) && !!variableAt(b);
}
