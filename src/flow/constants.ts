import { findProperty, literalKey, stringValue, unwrap, type Node } from '../model/ast.js';
import { findMember } from '../model/hierarchy.js';
import {
  constantInitializer,
  definitionOf,
  globalName,
  variableOf,
  type Source,
  type Variable,
} from '../model/source.js';
import { isReadonly } from '../model/visibility.js';
import { literalTypeOf } from '../types/index.js';
import { ownerOf, variableAt, type Place } from './places.js';

export interface Constant {
  readonly value: string | number | bigint | boolean | null | undefined;
  /** The expression that spells the value out, or else the one that was asked about. */
  readonly node: Node;
}

const MAX_ALIASES = 8;

/** The value of a `const`, a readonly field, an enum member or an entry in a constant table. */
export function declaredConstant(source: Source, place: Place & { node: Node }): Constant | undefined {
  const owner = ownerOf(place);
  const [name, ...rest] = place.path;
  const field = owner && name !== undefined ? findMember(owner, name)?.field : undefined;
  const isFixed =
    field?.kind === 'field' && (isReadonly(field) || (owner?.isStatic && /^#?[A-Z]/.test(field.member.name)));
  const node = isFixed ? select(source, field.value, rest, 0) : fromVariable(source, variableAt(place), place.path, 0);
  if (node?.type === 'Literal' && !('regex' in node)) return { value: node.value, node };
  const text = node && stringValue(node);
  if (node && text !== undefined) return { value: text, node };
  // State may have a literal type too, but only by narrowing.
  const value =
    owner && !owner.isStatic
      ? undefined
      : variableAt(place)?.defs[0]?.type === 'ImportBinding' || owner
        ? literalTypeOf(source, place.node)
        : undefined;
  return value === undefined ? undefined : { value, node: place.node };
}

function fromVariable(
  source: Source,
  variable: Variable | undefined,
  path: readonly string[],
  depth: number,
): Node | undefined {
  const declaration = variable?.defs[0]?.node;
  if (declaration?.type !== 'TSEnumDeclaration') return select(source, constantInitializer(variable), path, depth);
  const member = declaration.body.members.find(({ id }) => literalKey(id, false) === path[0]);
  return select(source, member?.initializer, path.slice(1), depth);
}

function select(
  source: Source,
  expression: Node | undefined,
  path: readonly string[],
  depth: number,
): Node | undefined {
  if (!expression || depth > MAX_ALIASES) return undefined;
  const node = definitionOf(source, expression);
  const [key, ...rest] = path;
  if (node.type === 'CallExpression' && globalName(source, node.callee) === 'Object.freeze') {
    return select(source, node.arguments[0], path, depth + 1);
  }
  if (node.type === 'MemberExpression') {
    const object = unwrap(node.object);
    const name = literalKey(node.property, node.computed);
    if (object.type !== 'Identifier' || name === undefined) return undefined;
    return fromVariable(source, variableOf(source, object), [name, ...path], depth + 1);
  }
  if (key === undefined) return node;
  // An entry of a plain object can be reassigned, so only a table of strings counts.
  const entry =
    node.type === 'ObjectExpression' ? select(source, findProperty(node, key)?.value, rest, depth + 1) : undefined;
  return entry && stringValue(entry) ? entry : undefined;
}
