import { MAX_ALIAS_DEPTH } from '../knowledge/limits.js';
import { enumMembers, findProperty, literalKey, stringValue, type Node } from '../model/ast.js';
import { findMember } from '../model/hierarchy.js';
import { originOf } from '../model/origins.js';
import { globalName, sourceOf, type Source } from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { literalTypeOf } from '../types/index.js';
import { ownerOf, variableAt, type Place } from './places.js';

export interface Constant {
  readonly value: string | number | bigint | boolean | null | undefined;
  /** The expression that spells the value out in the same file, or else the one that was asked about. */
  readonly node: Node;
}

/** The value of a `const`, a readonly field, an enum member or an entry in a constant table. */
export function declaredConstant(source: Source, place: Place & { node: Node }): Constant | undefined {
  const owner = ownerOf(place);
  const [name, ...rest] = place.path;
  const field = owner && name !== undefined ? findMember(owner, name)?.field : undefined;
  const isFixed =
    field?.kind === 'field' && (isReadonly(field) || (owner?.isStatic && /^#?[A-Z]/.test(field.member.name)));
  const node = isFixed
    ? select(source, field.value, rest, 0)
    : select(source, variableAt(place)?.identifiers[0], place.path, 0);
  const spelling = node && sourceOf(node, source) === source ? node : place.node;
  if (node?.type === 'Literal' && !('regex' in node)) return { value: node.value, node: spelling };
  const text = node && stringValue(node);
  if (text !== undefined) return { value: text, node: spelling };
  // State may have a literal type too, but only by narrowing.
  const value =
    owner && !owner.isStatic
      ? undefined
      : variableAt(place)?.defs[0]?.type === 'ImportBinding' || owner
        ? literalTypeOf(source, place.node)
        : undefined;
  return value === undefined ? undefined : { value, node: place.node };
}

function select(
  source: Source,
  expression: Node | undefined,
  path: readonly string[],
  depth: number,
): Node | undefined {
  if (!expression || depth > MAX_ALIAS_DEPTH) return undefined;
  const { node } = originOf(source, expression);
  const [key, ...rest] = path;
  if (node.type === 'TSEnumDeclaration') {
    const member = enumMembers(node).find(({ id }) => literalKey(id, false) === key);
    return select(source, member?.initializer, rest, depth + 1);
  }
  if (node.type === 'CallExpression' && globalName(source, node.callee) === 'Object.freeze') {
    return select(source, node.arguments[0], path, depth + 1);
  }
  if (node.type === 'MemberExpression') {
    const name = literalKey(node.property, node.computed);
    return name === undefined ? undefined : select(source, node.object, [name, ...path], depth + 1);
  }
  if (key === undefined) return node;
  // An entry of a plain object can be reassigned, so only a table of strings counts.
  const entry =
    node.type === 'ObjectExpression' ? select(source, findProperty(node, key)?.value, rest, depth + 1) : undefined;
  return entry && stringValue(entry) ? entry : undefined;
}
