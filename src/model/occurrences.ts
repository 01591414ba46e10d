import type { TSESTree } from '@typescript-eslint/utils';
import { isWriteTarget, lastName, literalKey, stringValue, unwrap, type Node } from './ast.js';
import { ownerAt } from './file.js';
import type { Owner } from './members.js';
import { append, memo, memoOfPair } from '../memo.js';
import { nodesIn } from './nodes.js';
import { keyName, type Source } from './source.js';

type ByName<Item> = ReadonlyMap<string, readonly Item[]>;

/** Where names occur in a file. Each index is made when a rule first has to look there. */
export class Occurrences {
  readonly #source: Source;
  #accesses: ByName<TSESTree.MemberExpression> | undefined;
  #dynamicWrites: readonly TSESTree.MemberExpression[] | undefined;
  #bindings: ByName<TSESTree.Property> | undefined;
  #signatures: ByName<Node> | undefined;
  #calls: ByName<TSESTree.CallExpression> | undefined;
  #strings: ByName<Node> | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  /** `a.name` and `a['name']`. */
  get accesses(): ByName<TSESTree.MemberExpression> {
    return (this.#accesses ??= byName(nodesIn(this.#source).accesses, (node) => this.#nameOf(node)));
  }

  /** `a[key] = …`, where the key is not known. */
  get dynamicWrites(): readonly TSESTree.MemberExpression[] {
    return (this.#dynamicWrites ??= nodesIn(this.#source).accesses.filter(
      (node) => node.computed && isWriteTarget(node) && this.#nameOf(node) === undefined,
    ));
  }

  /** `{ name }` in a pattern. */
  get bindings(): ByName<TSESTree.Property> {
    return (this.#bindings ??= byName(nodesIn(this.#source).properties, ({ parent, key, computed }) =>
      parent.type === 'ObjectPattern' ? literalKey(key, computed) : undefined,
    ));
  }

  /** `name` in an interface or a type literal. */
  get signatures(): ByName<Node> {
    return (this.#signatures ??= byName(nodesIn(this.#source).signatures, ({ key, computed }) =>
      literalKey(key, computed),
    ));
  }

  get calls(): ByName<TSESTree.CallExpression> {
    return (this.#calls ??= byName(nodesIn(this.#source).calls, ({ callee }) => lastName(callee)));
  }

  get strings(): ByName<Node> {
    return (this.#strings ??= byName(nodesIn(this.#source).strings, stringValue));
  }

  #nameOf({ property, computed }: TSESTree.MemberExpression): string | undefined {
    return keyName(this.#source, property, computed);
  }
}

function byName<Item>(items: readonly Item[], nameOf: (item: Item) => string | undefined): ByName<Item> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    if (name !== undefined) append(index, name, item);
  }
  return index;
}

export const occurrencesIn = memo((source: Source) => new Occurrences(source));

export function accessesOf(source: Source, name: string): readonly TSESTree.MemberExpression[] {
  return occurrencesIn(source).accesses.get(name) ?? [];
}

const accessesByOwner = memoOfPair((source: Source, accesses: readonly TSESTree.MemberExpression[]) => {
  const result = new Map<Owner | undefined, TSESTree.MemberExpression[]>();
  for (const access of accesses)
    if (unwrap(access.object).type === 'ThisExpression') append(result, ownerAt(source, access), access);
  return result;
});

/** Each `this.name` in an owner's own code. */
export function ownAccessesOf(owner: Owner, name: string): readonly TSESTree.MemberExpression[] {
  return accessesByOwner(owner.source, accessesOf(owner.source, name)).get(owner) ?? [];
}
