import { findProperty, unwrap, withWrappers, type Node } from '../../model/ast.js';
import { findMember } from '../../model/hierarchy.js';
import type { Member } from '../../model/members.js';
import { ownAccessesOf } from '../../model/occurrences.js';
import { constantInitializer } from '../../model/source.js';
import type { Frame, Site } from '../frames.js';
import { ownerOf, variableAt, type Place } from '../places.js';

/** The expression that first gives a place an object: an initialiser, an entry of one, or a class's own assignment. */
export function initialValueOf(place: Place): Node | undefined {
  const owner = ownerOf(place);
  const [name = '', ...rest] = place.path;
  let node: Node | undefined = constantInitializer(variableAt(place));
  if (owner) {
    const member = findMember(owner, name);
    const declared = member?.field?.value && unwrap(member.field.value);
    const isPlaceholder = !declared || (declared.type === 'Literal' && declared.raw === 'null');
    node = isPlaceholder
      ? ownAccessesOf(member?.owner ?? owner, name)
          .map(assignedTo)
          .find(Boolean)
      : declared;
  }
  for (const key of owner ? rest : place.path) {
    const holder: Node | undefined = node && unwrap(node);
    node = holder?.type === 'ObjectExpression' ? findProperty(holder, key)?.value : undefined;
  }
  return node && unwrap(node);
}

/** What `=`, or a logical assignment, puts into a target: the `true` of `a = b = true`. */
export function assignedTo(target: Node): Node | undefined {
  const node = withWrappers(target);
  const { parent } = node;
  const isStore = parent?.type === 'AssignmentExpression' && /^(\?\?|\|\||&&|)=$/.test(parent.operator);
  let value: Node | undefined = isStore && parent.left === node ? parent.right : undefined;
  while (value?.type === 'AssignmentExpression' && value.operator === '=') value = value.right;
  return value;
}

/** The names on the way to a place, that of its variable included. */
export function namesOf(place: Place): string[] {
  const variable = variableAt(place);
  return variable ? [variable.name, ...place.path] : [...place.path];
}

/** A field's initialiser, as seen from a function of its class. */
export function declaredValueOf(member: Member | undefined, frame: Frame): Site | undefined {
  const node = member?.field?.value;
  return node && { node, frame: { ...frame, source: member.owner.source } };
}
