// What declarations say about the values of a property, a field or an enum.
import { enumMembers, lastName, literalKey, type Node } from '../../model/ast.js';
import type { Accessor, Member } from '../../model/members.js';
import { originOf, typeOriginOf } from '../../model/origins.js';
import { annotationOf } from '../../types/index.js';
import type { Frame, Site } from '../frames.js';
import { isNullish } from '../values.js';

/** The members of the union that a setter's annotation spells out. */
function alternativesTakenBy(setter: Accessor): Node[] {
  const annotation = annotationOf(setter);
  return annotation?.type === 'TSUnionType' ? annotation.types : annotation ? [annotation] : [];
}

export function mayTakeNumber(setter: Accessor): boolean {
  return alternativesTakenBy(setter).some(({ type }) => type === 'TSNumberKeyword');
}

export function mayTakeEnum(setter: Accessor): boolean {
  const { source } = setter.member.owner;
  return alternativesTakenBy(setter).some(
    (type) => type.type === 'TSTypeReference' && typeOriginOf(source, type.typeName).node.type === 'TSEnumDeclaration',
  );
}

/** Whether an expression names the member of an enum that is zero without saying so. */
export function isFirstOfEnum({ node, frame }: Site): boolean {
  const declaration = node.type === 'MemberExpression' ? originOf(frame.source, node.object).node : undefined;
  const [first] = declaration?.type === 'TSEnumDeclaration' ? enumMembers(declaration) : [];
  return first !== undefined && !first.initializer && literalKey(first.id, false) === lastName(node);
}

/** Whether a field is given `null` or `undefined` in so many words. */
export function isDeclaredNullish({ field }: Member, frame: Frame): boolean {
  return field?.value !== undefined && isNullish({ node: field.value, frame });
}
