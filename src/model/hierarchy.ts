import { unwrap } from './ast.js';
import { classNamed, modelOf, ownerAt } from './file.js';
import type { Member, Owner } from './members.js';
import { append, memo } from '../memo.js';
import { prototypeHolder } from './objects.js';
import type { Source } from './source.js';

/** Inheritance chains are followed this far. */
const MAX_BASES = 100;

/** What an owner inherits from: another owner of the file, `none`, or something `unknown`. */
const baseOf = memo((owner: Owner): Owner | 'none' | 'unknown' => {
  const { source, node } = owner;
  if (owner.class) {
    const { superClass } = owner.class.node;
    if (!superClass) return 'none';
    return classNamed(source, superClass)?.[owner.isStatic ? 'statics' : 'instance'] ?? 'unknown';
  }
  if (node.type === 'TSInterfaceDeclaration') return node.extends.length > 0 ? 'unknown' : 'none';
  if (node.type === 'ObjectExpression' && owner.kind === 'object') {
    const isOpen = owner.members.has('__proto__') || node.properties.some(({ type }) => type === 'SpreadElement');
    // An object that is passed on may be mixed into anything.
    return isOpen || node.parent.type !== 'VariableDeclarator' ? 'unknown' : 'none';
  }
  // Descriptors add to whatever their target already has.
  const target = modelOf(source).targets.get(owner) ?? node;
  if (unwrap(target).type === 'ThisExpression') return ownerAt(source, target) ?? 'unknown';
  const holder = prototypeHolder(target);
  return classNamed(source, holder ?? target)?.[holder ? 'instance' : 'statics'] ?? 'unknown';
});

export interface Lineage {
  /** The owner, then those of its bases that the file declares. */
  readonly owners: readonly Owner[];
  /** Whether nothing lies beyond them. */
  readonly isComplete: boolean;
}

export const lineageOf = memo((owner: Owner): Lineage => {
  const owners = [owner];
  let base = baseOf(owner);
  while (typeof base !== 'string' && owners.length <= MAX_BASES && !owners.includes(base)) {
    owners.push(base);
    base = baseOf(base);
  }
  return { owners, isComplete: base === 'none' };
});

/** The member that `this.name` reaches, as far as the file shows. */
export function findMember(owner: Owner, name: string): Member | undefined {
  const own = owner.members.get(name);
  if (own && own.field?.kind !== 'assigned') return own;
  // Code of a base class reaches that class's private names.
  if (name.startsWith('#'))
    return lineageOf(owner)
      .owners.find(({ members }) => members.has(name))
      ?.members.get(name);
  // A constructor that assigns an inherited member declares nothing.
  const inherited = findInherited(owner, name);
  return inherited && inherited.field?.kind !== 'assigned' ? inherited : (own ?? inherited);
}

/** The member that `super.name` reaches, as far as the file shows. */
export function findInherited(owner: Owner, name: string): Member | undefined {
  if (name.startsWith('#') && owner.kind === 'class') return undefined;
  let assigned: Member | undefined;
  for (const base of lineageOf(owner).owners) {
    const member = base === owner ? undefined : base.members.get(name);
    if (member && member.field?.kind !== 'assigned') return member;
    assigned ??= member;
  }
  return assigned;
}

const descendants = memo((source: Source): Map<Owner, Owner[]> => {
  const result = new Map<Owner, Owner[]>();
  const { classes, targets } = modelOf(source);
  for (const owner of [...[...classes.values()].flatMap((each) => [each.instance, each.statics]), ...targets.keys()]) {
    for (const base of lineageOf(owner).owners.slice(1)) append(result, base, owner);
  }
  return result;
});

/** The owners of the file that inherit from this one. */
export function descendantsOf(owner: Owner): readonly Owner[] {
  return descendants(owner.source).get(owner) ?? [];
}

export function inheritsFrom(owner: Owner, base: Owner): boolean {
  return owner === base || lineageOf(owner).owners.includes(base);
}
