// The one walk of a whole file. Every question that looks beyond a member starts from its lists.
import type { TSESTree } from '@typescript-eslint/utils';
import { memo } from '../memo.js';
import { forEachChild, type Node } from './ast.js';
import type { Source } from './source.js';

/** A file's nodes of the kinds that are searched, each list in no particular order. */
export interface Nodes {
  readonly accesses: TSESTree.MemberExpression[];
  readonly calls: TSESTree.CallExpression[];
  readonly constructions: TSESTree.NewExpression[];
  readonly strings: (TSESTree.StringLiteral | TSESTree.TemplateLiteral)[];
  readonly properties: TSESTree.Property[];
  readonly signatures: (TSESTree.TSMethodSignature | TSESTree.TSPropertySignature)[];
  /** What may take all the properties of an object. */
  readonly enumerations: Enumeration[];
}

export type Enumeration =
  TSESTree.ForInStatement | TSESTree.JSXSpreadAttribute | TSESTree.ObjectPattern | TSESTree.SpreadElement;

export const nodesIn = memo(({ code }: Source): Nodes => {
  const nodes: Nodes = {
    accesses: [],
    calls: [],
    constructions: [],
    strings: [],
    properties: [],
    signatures: [],
    enumerations: [],
  };
  const pending: Node[] = [code.ast];
  const push = (child: Node): void => {
    const { type } = child;
    if (type !== 'ThisExpression' && (type !== 'Identifier' || child.typeAnnotation)) pending.push(child);
  };
  // The commonest nodes name their children here, which is faster than asking the parser's keys.
  for (let node = pending.pop(); node; node = pending.pop()) {
    switch (node.type) {
      case 'MemberExpression':
        nodes.accesses.push(node);
        push(node.object);
        if (node.computed) push(node.property);
        continue;
      case 'Literal':
        if (typeof node.value === 'string') nodes.strings.push(node);
        continue;
      case 'ExpressionStatement':
        push(node.expression);
        continue;
      case 'AssignmentExpression':
      case 'BinaryExpression':
      case 'LogicalExpression':
        push(node.left);
        push(node.right);
        continue;
      case 'CallExpression':
        nodes.calls.push(node);
        break;
      case 'NewExpression':
        nodes.constructions.push(node);
        break;
      case 'TemplateLiteral':
        nodes.strings.push(node);
        break;
      case 'Property':
        nodes.properties.push(node);
        break;
      case 'TSPropertySignature':
      case 'TSMethodSignature':
        nodes.signatures.push(node);
        break;
      case 'ForInStatement':
      case 'JSXSpreadAttribute':
      case 'ObjectPattern':
      case 'SpreadElement':
        nodes.enumerations.push(node);
        break;
    }
    forEachChild(node, code.visitorKeys, push);
  }
  return nodes;
});
