// Classes that carry data, whose fields are meant to be plain.
import { fillsByKey } from '../../flow/fields/filling.js';
import { CONVERSION_METHODS } from '../../knowledge/frameworks.js';
import { memo } from '../../memo.js';
import { lineageOf } from '../../model/hierarchy.js';
import { holdsFunction, type Member, type Owner } from '../../model/members.js';

function isPlainField({ field }: Member): boolean {
  return field !== undefined && field.kind !== 'auto-accessor' && !holdsFunction(field);
}

function everyMember({ members }: Owner, test: (member: Member) => boolean): boolean {
  for (const member of members.values()) if (!test(member)) return false;
  return true;
}

/** A class without any method or accessor. */
export const isDataClass = memo(({ class: model }: Owner): boolean => {
  const sides = model ? [...lineageOf(model.instance).owners, model.statics] : [];
  return sides.every((side) => everyMember(side, isPlainField));
});

/** A class whose instances have no behaviour, but for `toString` and its kin, or are filled by key. */
export const isRecord = memo((owner: Owner): boolean => {
  if (owner.isStatic || !owner.class) return owner.class !== undefined && isDataClass(owner);
  const { owners } = lineageOf(owner);
  const isPassive = (member: Member): boolean =>
    isPlainField(member) || (!!member.method && CONVERSION_METHODS.has(member.name));
  return owners.every((each) => everyMember(each, isPassive)) || owners.some(fillsByKey);
});
