// Whether `0` or `false` is among the values of a property.
import { mayTakeEnum } from '../../flow/fields/declared-values.js';
import { typeAt } from '../../flow/forms.js';
import type { Site } from '../../flow/frames.js';
import { ZERO_IS_ORDINARY, ZERO_IS_ORDINARY_IF_NUMBER } from '../../knowledge/conventions.js';
import type { Accessor } from '../../model/members.js';
import { snakeCase } from '../../model/spelling.js';
import { isBare, typeOfDeclaration, type TypeInfo } from '../../types/index.js';

export type Falsy = '0' | 'false';

export function falsyValueIn({ primitive }: TypeInfo): Falsy | undefined {
  return primitive && (primitive === 'number' ? '0' : 'false');
}

/** The falsy value that a setter takes: by its type, or else by that of what stands in for its value, or by its name. */
export function falsyValueOf(setter: Accessor, ...standIns: readonly Site[]): Falsy | undefined {
  let type = typeOfDeclaration(setter);
  for (const standIn of standIns) if (isBare(type) || type.kind === 'nullish') type = typeAt(standIn);
  const isNumberByName =
    (isBare(type) || type.kind === 'nullish') && ZERO_IS_ORDINARY.test(snakeCase(setter.member.name));
  return isNumberByName ? '0' : falsyValueIn(type);
}

/** Whether a number's zero is a value like any other. In a size or a count, it often stands for "automatic". */
export function hasOrdinaryZero(setter: Accessor): boolean {
  const name = snakeCase(setter.member.name);
  return ZERO_IS_ORDINARY.test(name) || ZERO_IS_ORDINARY_IF_NUMBER.test(name) || mayTakeEnum(setter);
}
