import type { TSESTree } from '@typescript-eslint/utils';
import { isWriteTarget, lastName, literalKey, stringValue, unwrap, walk, type Node } from './ast.js';
import { ownerAt } from './file.js';
import type { Owner } from './members.js';
import { append, memo, memoOfPair } from '../memo.js';
import { keyName, type Source } from './source.js';

/** Where names occur in a file. One walk, made only when a rule has to look beyond a member. */
export interface Occurrences {
  /** `a.name` and `a['name']`. */
  readonly accesses: ReadonlyMap<string, readonly TSESTree.MemberExpression[]>;
  /** `a[key] = …`, where the key is not known. */
  readonly dynamicWrites: readonly TSESTree.MemberExpression[];
  /** `{ name }` in a pattern. */
  readonly bindings: ReadonlyMap<string, readonly TSESTree.Property[]>;
  /** `name` in an interface or a type literal. */
  readonly signatures: ReadonlyMap<string, readonly Node[]>;
  readonly calls: ReadonlyMap<string, readonly TSESTree.CallExpression[]>;
  readonly strings: ReadonlyMap<string, readonly Node[]>;
}

export const occurrencesIn = memo((source: Source): Occurrences => {
  const accesses = new Map<string, TSESTree.MemberExpression[]>();
  const dynamicWrites: TSESTree.MemberExpression[] = [];
  const bindings = new Map<string, TSESTree.Property[]>();
  const signatures = new Map<string, Node[]>();
  const calls = new Map<string, TSESTree.CallExpression[]>();
  const strings = new Map<string, Node[]>();
  const add = <T>(lists: Map<string, T[]>, name: string | undefined, node: T): void => {
    if (name !== undefined) append(lists, name, node);
  };

  walk(source.code.ast, source.code.visitorKeys, (node) => {
    switch (node.type) {
      case 'MemberExpression': {
        const name = keyName(source, node.property, node.computed);
        if (name !== undefined) append(accesses, name, node);
        else if (isWriteTarget(node)) dynamicWrites.push(node);
        break;
      }
      case 'CallExpression':
        add(calls, lastName(node.callee), node);
        break;
      case 'Literal':
      case 'TemplateLiteral':
        add(strings, stringValue(node), node);
        break;
      case 'Property':
        if (node.parent.type === 'ObjectPattern') add(bindings, literalKey(node.key, node.computed), node);
        break;
      case 'TSPropertySignature':
      case 'TSMethodSignature':
        add(signatures, literalKey(node.key, node.computed), node);
        break;
    }
  });
  return { accesses, dynamicWrites, bindings, signatures, calls, strings };
});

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
