// Where a class spells `this.name` or `{ name } = this`, whether or not that code is ever traced.
import { enclosingFunction, isWriteTarget, literalKey, thisBinder, type Node } from '../../model/ast.js';
import type { Member, Owner } from '../../model/members.js';
import { ownAccessesOf, ownPatternsOf } from '../../model/occurrences.js';
import { textOf } from '../../model/source.js';
import { writesOf } from './accesses.js';

export interface OwnAccess {
  readonly node: Node;
  readonly owner: Owner;
  readonly how: 'read' | 'assigned' | 'deleted';
  /** The name of the method or accessor that it stands in. */
  readonly within: string | undefined;
  /** Whether its function catches what it throws. */
  readonly isTried: boolean;
}

export function accessesBy(owner: Owner, name: string): OwnAccess[] {
  return [...ownAccessesOf(owner, name), ...ownPatternsOf(owner, name)].map((node) => {
    const element = thisBinder(node)?.parent;
    const isMethod = element?.type === 'MethodDefinition' && element.kind !== 'constructor';
    const within = isMethod ? literalKey(element.key, element.computed) : undefined;
    return { node, owner, how: howAccessed(node), within, isTried: isTried(node) };
  });
}

/** Whether a member's file is known to run its setter, through any object. A `delete` does not. */
export function isSetInFile(member: Member): boolean {
  return writesOf(member).some((access) => howAccessed(access) === 'assigned');
}

/** Finding assignments in the text spares most files a walk of their tree. */
const ASSIGNMENT =
  /\bthis\s*\.\s*([#\p{ID_Continue}$]+)\s*(?:(?:[-+*/%|&^?<>]{1,3})?=(?![=>])|\+\+|--)|(?:\+\+|--)\s*this\.([#\p{ID_Continue}$]+)/gu;

/** The names that an owner's code may assign on `this`. */
export function namesAssignedBy(owner: Owner): string[] {
  const { source, class: model } = owner;
  const hasCode =
    !owner.isStatic ||
    owner.members.size > 0 ||
    !model ||
    model.node.body.body.some(({ type }) => type === 'StaticBlock');
  if (!hasCode) return [];
  const text = owner.kind === 'descriptors' ? source.code.text : textOf(source, owner.node);
  return [...new Set(Array.from(text.matchAll(ASSIGNMENT), ([, name, updated]) => name ?? updated ?? ''))];
}

function howAccessed(access: Node): OwnAccess['how'] {
  if (!isWriteTarget(access)) return 'read';
  return access.parent?.type === 'UnaryExpression' ? 'deleted' : 'assigned';
}

function isTried(node: Node): boolean {
  const fn = enclosingFunction(node);
  for (let at = node; at.parent && at !== fn; at = at.parent)
    if (at.parent.type === 'TryStatement' && at.parent.block === at && at.parent.handler) return true;
  return false;
}
