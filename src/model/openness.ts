// How far code that is out of sight can add to a class, or reach into it.
import { lastName } from './ast.js';
import { lineageOf } from './hierarchy.js';
import type { Declaration, Owner } from './members.js';
import { isDeclarationFile, variableNamed } from './source.js';

/** Whether the code of every base is in sight. */
export function seesAllBodies(owner: Owner): boolean {
  const { owners, isComplete } = lineageOf(owner);
  return (
    isComplete &&
    !owners.some(
      ({ source, class: model }) => isDeclarationFile(source) || model?.node.declare || model?.hasUnknownMembers,
    )
  );
}

/** As in `applyMixin(Tank)` or `Object.assign(Tank.prototype, …)`. */
export function mayBePatched({ source, class: model }: Owner): boolean {
  const name = model?.node.id?.name;
  const uses = model && name ? (variableNamed(source, name, model.node.parent)?.references ?? []) : [];
  return uses.some(
    ({ identifier, identifier: { parent } }) =>
      lastName(parent) === 'prototype' || (parent.type === 'CallExpression' && parent.callee !== identifier),
  );
}

export function leavesWorkToSubclasses(owner: Owner): boolean {
  return owner.class?.node.abstract === true;
}

/** Whether an owner names a base, or is set up by a constructor function, which may have one. */
export function mayInherit(owner: Owner): boolean {
  return !!(owner.class ? owner.class.node.superClass : owner.init);
}

/** The modifier as it is written, whatever the name suggests. */
export function writtenAccessOf({ node }: Declaration): 'public' | 'protected' | 'private' | undefined {
  return 'accessibility' in node ? node.accessibility : undefined;
}
