// Whether `0` or `false` is among the values of a property.
import { ZERO_IS_ORDINARY, ZERO_IS_ORDINARY_IF_NUMBER } from '../../knowledge/conventions.js';
import { enumMembers, lastName, literalKey, type Node } from '../../model/ast.js';
import type { Accessor } from '../../model/members.js';
import { originOf, typeOriginOf } from '../../model/origins.js';
import { snakeCase } from '../../model/spelling.js';
import { annotationOf, isBare, typeOf, typeOfDeclaration, type TypeInfo } from '../../types/index.js';
import type { Site } from '../../flow/frames.js';

export type Falsy = '0' | 'false';

export function falsyValueIn({ primitive }: TypeInfo): Falsy | undefined {
  return primitive && (primitive === 'number' ? '0' : 'false');
}

/** The falsy value that a setter takes: by its type, or else by that of what stands in for its value, or by its name. */
export function falsyValueOf(setter: Accessor, ...standIns: readonly Site[]): Falsy | undefined {
  let type = typeOfDeclaration(setter);
  for (const { node, frame } of standIns)
    if (isBare(type) || type.kind === 'nullish') type = typeOf(frame.source, node);
  const isNumberByName =
    (isBare(type) || type.kind === 'nullish') && ZERO_IS_ORDINARY.test(snakeCase(setter.member.name));
  return isNumberByName ? '0' : falsyValueIn(type);
}

/** Whether a number's zero is a value like any other. In a size or a count, it often stands for "automatic". */
export function hasOrdinaryZero(setter: Accessor): boolean {
  const name = snakeCase(setter.member.name);
  if (ZERO_IS_ORDINARY.test(name) || ZERO_IS_ORDINARY_IF_NUMBER.test(name)) return true;
  const { source } = setter.member.owner;
  return declaredTypesOf(setter).some(
    (type) => type.type === 'TSTypeReference' && typeOriginOf(source, type.typeName).node.type === 'TSEnumDeclaration',
  );
}

/** Whether an expression names the member of an enum that is zero without saying so. */
export function isFirstOfEnum({ node, frame }: Site): boolean {
  const declaration = node.type === 'MemberExpression' ? originOf(frame.source, node.object).node : undefined;
  const [first] = declaration?.type === 'TSEnumDeclaration' ? enumMembers(declaration) : [];
  return first !== undefined && !first.initializer && literalKey(first.id, false) === lastName(node);
}

/** The members of the union that a setter's annotation spells out. */
export function declaredTypesOf(setter: Accessor): Node[] {
  const annotation = annotationOf(setter);
  return annotation?.type === 'TSUnionType' ? annotation.types : annotation ? [annotation] : [];
}
