// Who reads and writes a member, as far as its own file shows.
import type { TSESTree } from '@typescript-eslint/utils';
import { MUTATING_FUNCTIONS } from '../../knowledge/builtins.js';
import { append, memo } from '../../memo.js';
import { isWriteTarget, stringValue, type Node } from '../../model/ast.js';
import { descendantsOf } from '../../model/hierarchy.js';
import type { Member, Owner } from '../../model/members.js';
import { accessesOf, dynamicWritesIn, occurrencesIn } from '../../model/occurrences.js';
import { globalName, type Source } from '../../model/source.js';
import { holderOf, typeOf } from '../../types/index.js';

/** Expressions, sorted by whose members they reach. A class is listed with its bases. */
class ByHolder<Item> {
  readonly #known = new Map<Owner, Item[]>();
  readonly unknown: readonly Item[];

  constructor(source: Source, items: readonly Item[], objectOf: (item: Item) => Node) {
    const unknown: Item[] = (this.unknown = []);
    for (const item of items) {
      const holder = holderOf(source, objectOf(item));
      if (holder === 'unknown') unknown.push(item);
      else if (holder !== 'unrelated') append(this.#known, holder, item);
    }
  }

  of(owner: Owner): Item[] {
    return [owner, ...descendantsOf(owner)].flatMap((each) => this.#known.get(each) ?? []);
  }
}

export type Access = TSESTree.MemberExpression;

export const sortedAccesses = memo((source: Source) => {
  const sort = (select: (access: Access) => boolean) =>
    memo((all: readonly Access[]) => new ByHolder(source, all.filter(select), ({ object }) => object));
  return { writes: sort(isWriteTarget), reads: sort((access) => !isWriteTarget(access)) };
});

/** Objects that are written under keys that the code does not spell out. */
export const blindWrites = memo((source: Source) => {
  const { calls } = occurrencesIn(source);
  const helpers = [...new Set([...MUTATING_FUNCTIONS.keys()].map((name) => name.split('.')[1] ?? ''))].flatMap(
    (name) => calls.get(name) ?? [],
  );
  const targets = helpers.flatMap(({ callee, arguments: [target] }) =>
    target && MUTATING_FUNCTIONS.has(globalName(source, callee) ?? '') ? target : [],
  );
  const indexed = dynamicWritesIn(source)
    .filter(({ property }) => !isIndex(source, property))
    .map(({ object }) => object);
  return new ByHolder<Node>(source, [...targets, ...indexed], (object) => object);
});

/** The places where this file is known to assign a member. */
export function writesOf({ owner, name }: Member): Access[] {
  return sortedAccesses(owner.source).writes(accessesOf(owner.source, name)).of(owner);
}

/** A number. The sum in `'_' + key` is a name. */
function isIndex(source: Source, key: Node): boolean {
  const isJoined =
    key.type === 'BinaryExpression' && [key.left, key.right].some((side) => stringValue(side) !== undefined);
  return !isJoined && typeOf(source, key).kind === 'primitive';
}

export function isAssignedInFile(member: Member): boolean {
  return writesOf(member).length > 0;
}
