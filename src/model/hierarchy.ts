import { MAX_BASES } from '../knowledge/limits.js';
import { append, memo, memoOfPair } from '../memo.js';
import { Ancestry } from './bases.js';
import { modelOf } from './file.js';
import type { Member, Owner } from './members.js';
import type { Source } from './source.js';

export interface Lineage {
  /** The owner, then its bases and mixins, from whichever file. */
  readonly owners: readonly Owner[];
  /** Whether nothing lies beyond them. */
  readonly isComplete: boolean;
}

export const lineageOf = memo((owner: Owner): Lineage => {
  const owners = [owner];
  const ancestry = new Ancestry();
  let base = ancestry.baseOf(owner);
  while (typeof base !== 'string' && owners.length <= MAX_BASES && !owners.includes(base)) {
    owners.push(base);
    base = ancestry.baseOf(base);
  }
  return { owners, isComplete: base === 'none' };
});

/** The member that `this.name` reaches, as far as the bases are known. */
export function findMember(owner: Owner, name: string): Member | undefined {
  const own = owner.members.get(name);
  // Callers pass an empty name for one that is not known, which is no reason to open the bases.
  if (name === '') return own;
  return own && own.field?.kind !== 'assigned' ? own : findInLineage(owner, name);
}

const findInLineage = memoOfPair((owner: Owner, name: string): Member | undefined => {
  // Code of a base class reaches that class's private names.
  if (name.startsWith('#'))
    return lineageOf(owner)
      .owners.find(({ members }) => members.has(name))
      ?.members.get(name);
  // A constructor that assigns an inherited member declares nothing.
  const inherited = findInherited(owner, name);
  return inherited && inherited.field?.kind !== 'assigned' ? inherited : (owner.members.get(name) ?? inherited);
});

/** The nearest member of that name in the bases, as far as they are known. */
export function findInherited(owner: Owner, name: string): Member | undefined {
  return findSuper(owner, owner, name);
}

/** The member that `super.name` reaches in the code of `home`. In a mixin, that depends on the object `self`. */
export function findSuper(self: Owner, home: Owner, name: string): Member | undefined {
  if (name.startsWith('#') && home.kind === 'class') return undefined;
  if (home.class?.node.superClass === null) return undefined;
  const { owners } = lineageOf(inheritsFrom(self, home) ? self : home);
  let assigned: Member | undefined;
  for (let index = owners.indexOf(home) + 1; index < owners.length; index++) {
    const member = owners[index]?.members.get(name);
    if (member && member.field?.kind !== 'assigned') return member;
    assigned ??= member;
  }
  return assigned;
}

const descendants = memo((source: Source): Map<Owner, Owner[]> => {
  const result = new Map<Owner, Owner[]>();
  const { classes, targets } = modelOf(source);
  if (classes.size + targets.size < 2) return result;
  for (const owner of [...[...classes.values()].flatMap((each) => [each.instance, each.statics]), ...targets.keys()]) {
    for (const base of lineageOf(owner).owners.slice(1)) if (base.source === source) append(result, base, owner);
  }
  return result;
});

/** The owners of the same file that inherit from this one. */
export function descendantsOf(owner: Owner): readonly Owner[] {
  return descendants(owner.source).get(owner) ?? [];
}

export function inheritsFrom(owner: Owner, base: Owner): boolean {
  return owner === base || lineageOf(owner).owners.includes(base);
}
