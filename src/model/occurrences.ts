import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_TEXT_SEARCHES } from '../knowledge/limits.js';
import { isWriteTarget, lastName, literalKey, stringValue, type Node } from './ast.js';
import { ownerAt } from './file.js';
import type { Owner } from './members.js';
import { append, memo, memoOfPair } from '../memo.js';
import { nodesIn, type Nodes } from './nodes.js';
import { definitionOf, keyName, type Source } from './source.js';

/** A name that has to be in the text, unlike that of a symbol, a number or a string with escapes. */
const SPELT_OUT = /^#?[a-z_$][\w$]*$/i;

/** One kind of a file's nodes, by name. A base class seldom spells a subclass's names, and then its tree is not walked. */
class ByName<Item> {
  readonly #source: Source;
  readonly #itemsIn: (nodes: Nodes) => readonly Item[];
  readonly #nameOf: (item: Item) => string | undefined;
  #index: Map<string, Item[]> | undefined;
  #searches = 0;

  constructor(source: Source, itemsIn: (nodes: Nodes) => readonly Item[], nameOf: (item: Item) => string | undefined) {
    [this.#source, this.#itemsIn, this.#nameOf] = [source, itemsIn, nameOf];
  }

  get(name: string): readonly Item[] | undefined {
    const isSearched = !this.#index && this.#searches++ < MAX_TEXT_SEARCHES && SPELT_OUT.test(name);
    return isSearched && !this.#source.code.text.includes(name) ? undefined : this.all().get(name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  all(): ReadonlyMap<string, readonly Item[]> {
    if (this.#index) return this.#index;
    const index = new Map<string, Item[]>();
    for (const item of this.#itemsIn(nodesIn(this.#source))) {
      const name = this.#nameOf(item);
      if (name !== undefined) append(index, name, item);
    }
    return (this.#index = index);
  }
}

/** Where names occur in a file. Each index is made when a rule first has to look there. */
export interface Occurrences {
  /** `a.name` and `a['name']`. */
  readonly accesses: ByName<TSESTree.MemberExpression>;
  /** `{ name }` in a pattern. */
  readonly bindings: ByName<TSESTree.Property>;
  /** `name` in an interface or a type literal. */
  readonly signatures: ByName<TSESTree.TSMethodSignature | TSESTree.TSPropertySignature>;
  readonly calls: ByName<TSESTree.CallExpression>;
  readonly strings: ByName<Node>;
}

export const occurrencesIn = memo((source: Source): Occurrences => {
  const nameOf = ({ property, computed }: TSESTree.MemberExpression) => keyName(source, property, computed);
  const keyOf = ({ key, computed }: { key: Node; computed: boolean }) => literalKey(key, computed);
  const boundBy = (node: TSESTree.Property) => (node.parent.type === 'ObjectPattern' ? keyOf(node) : undefined);
  const calledBy = ({ callee }: TSESTree.CallExpression) => lastName(callee);
  return {
    accesses: new ByName(source, ({ accesses }) => accesses, nameOf),
    bindings: new ByName(source, ({ properties }) => properties, boundBy),
    signatures: new ByName(source, ({ signatures }) => signatures, keyOf),
    calls: new ByName(source, ({ calls }) => calls, calledBy),
    strings: new ByName<Node>(source, ({ strings }) => strings, stringValue),
  };
});

/** `a[key] = …`, where the key is not known. */
export const dynamicWritesIn = memo((source: Source): readonly TSESTree.MemberExpression[] =>
  nodesIn(source).accesses.filter(
    (node) => node.computed && isWriteTarget(node) && keyName(source, node.property, true) === undefined,
  ),
);

export function accessesOf(source: Source, name: string): readonly TSESTree.MemberExpression[] {
  return occurrencesIn(source).accesses.get(name) ?? [];
}

const accessesByOwner = memoOfPair((source: Source, accesses: readonly TSESTree.MemberExpression[]) => {
  const result = new Map<Owner | undefined, TSESTree.MemberExpression[]>();
  for (const access of accesses) {
    const object = definitionOf(source, access.object);
    if (object.type === 'ThisExpression') append(result, ownerAt(source, object), access);
  }
  return result;
});

/** Each `this.name` in an owner's own code, also through a constant that holds `this`. */
export function ownAccessesOf(owner: Owner, name: string): readonly TSESTree.MemberExpression[] {
  return accessesByOwner(owner.source, accessesOf(owner.source, name)).get(owner) ?? [];
}

/** Each `name` of a `const { name } = this` in an owner's own code. */
export function ownPatternsOf(owner: Owner, name: string): TSESTree.Property[] {
  const { source } = owner;
  return (occurrencesIn(source).bindings.get(name) ?? []).filter(({ parent: { parent } }) => {
    const object = parent.type === 'VariableDeclarator' && parent.init && definitionOf(source, parent.init);
    return !!object && object.type === 'ThisExpression' && ownerAt(source, object) === owner;
  });
}

const mentionsSuper = memo(({ code }: Source) => /\bsuper\s*[.[]/.test(code.text));

/** Whether an owner's code uses `super.name`. */
export function reachesSuper(owner: Owner, name: string): boolean {
  const { source } = owner;
  if (!mentionsSuper(source)) return false;
  return accessesOf(source, name).some(({ object }) => object.type === 'Super' && ownerAt(source, object) === owner);
}

/** How often a file accesses a name, on whichever object. */
export function accessCountOf(source: Source, name: string): number {
  return accessesOf(source, name).length;
}
