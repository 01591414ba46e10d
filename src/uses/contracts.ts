// Members that other code relies on, although no base class declares them.
import { isWriteTarget, lastName, literalKey, unwrap, type Node } from '../model/ast.js';
import { lineageOf } from '../model/hierarchy.js';
import type { Declaration, Field, Owner } from '../model/members.js';
import { accessesOf, occurrencesIn, ownAccessesOf } from '../model/occurrences.js';
import { definitionOf, isDeclarationFile } from '../model/source.js';
import { foreignRequirementsOf, isMutableCollection } from '../types/index.js';

/** Whether the class implements a dependency's interface, through which that may assign the member. */
export function mustBeWritable({ member }: Declaration): boolean {
  return foreignRequirementsOf(member).some(({ isWritable }) => isWritable);
}

/** Whether such an interface gives the member a mutable collection type, which a readonly one would not satisfy. */
export function mustBeMutable({ member }: Declaration): boolean {
  return foreignRequirementsOf(member).some(({ type }) => isMutableCollection(type));
}

/** Whether a base class, or the framework behind it, reads or writes a subclass's field by its name. */
export function servesBase(field: Field): boolean {
  const { owner, name } = field.member;
  const bases = lineageOf(owner).owners.slice(1);
  if (bases.length === 0) return false;
  // Declarations do not show what a dependency's code does.
  if (bases.some(({ source }) => isDeclarationFile(source)) && mayServeUnseenCode(field)) return true;
  if (owner.isStatic) return bases.some((base) => usesStatic(base, name));
  if (field.kind !== 'assigned') return bases.some((base) => ownAccessesOf(base, name).some(isWriteTarget));
  return bases.some((base) => usesProperty(base, name)) || [owner, ...bases].some((each) => registers(each, name));
}

function mayServeUnseenCode({ kind, value, member: { owner, name } }: Field): boolean {
  if (!owner.isStatic) return kind === 'assigned';
  // A static without a value, or a count that starts at 0, is state and no setting.
  const isState = value === undefined || (value.type === 'Literal' && value.value === 0);
  return !isState && accessesOf(owner.source, name).length === 0;
}

/** As in `this.constructor.table` and `new.target.table`, or `this.table` in a static method. */
function usesStatic(base: Owner, name: string): boolean {
  const isOwnClass = (node: Node): boolean => node.type === 'MetaProperty' || lastName(node) === 'constructor';
  return (
    ownAccessesOf(base, name).length > 0 ||
    accessesOf(base.source, name).some(({ object }) => isOwnClass(definitionOf(base.source, object)))
  );
}

/** As in `this.parent = parent` in a method, or `Base.prototype.parent = null`. */
function usesProperty(base: Owner, name: string): boolean {
  return (
    ownAccessesOf(base, name).length > 0 ||
    accessesOf(base.source, name).some(({ object }) => lastName(unwrap(object)) === 'prototype')
  );
}

/** As in `new Property({ name: 'title' })`, from which a framework makes the accessors that the constructor calls. */
function registers({ source }: Owner, name: string): boolean {
  return (occurrencesIn(source).strings.get(name) ?? []).some(({ parent }) => {
    if (parent?.type !== 'Property' || literalKey(parent.key, parent.computed) !== 'name') return false;
    const call = parent.parent.parent;
    const isCall = call.type === 'NewExpression' || call.type === 'CallExpression';
    return isCall && /property/i.test(lastName(call.callee) ?? '');
  });
}
