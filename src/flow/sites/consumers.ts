// What becomes of an expression's value.
import { MAX_HOPS } from '../../knowledge/limits.js';
import { isDiscarded, isWriteTarget, lastName, literalKey, withWrappers, type Node } from '../../model/ast.js';
import { variableOf, type Variable } from '../../model/source.js';
import { homeOf } from '../bindings.js';
import type { Frame, Site } from '../frames.js';

/** Its site is the expression or the statement that takes the value. */
export type Consumer = Site &
  (
    | { readonly how: 'discarded' | 'returned' | 'tested' | 'stored' | 'iterated' | 'operand' | 'other' }
    /** A member of it is read or written, or a method is called on it. */
    | { readonly how: 'read' | 'written' | 'called'; readonly key: string | undefined }
    | { readonly how: 'argument'; readonly position: number }
  );

export function isResultUnused({ node }: Pick<Site, 'node'>): boolean {
  return isDiscarded(node);
}

/** Where a value goes in its own function, through local variables and the operators that pass it on. */
export function consumersOf({ node: start, frame }: Site): Consumer[] {
  const consumers: Consumer[] = [];
  const carriers = new Set([start]);
  for (const carrier of carriers) {
    const value = withWrappers(carrier);
    const node = value.parent ?? value;
    const target = targetOf(node, value);
    const variable =
      target?.type === 'Identifier' ? variableOf(frame.source, target) : localAssignedBy(node, value, frame);
    if (carriers.size > MAX_HOPS) return [{ how: 'other', node, frame }];
    if (variable) for (const use of variable.references.filter((each) => each.isRead())) carriers.add(use.identifier);
    else if (target?.type === 'ObjectPattern')
      for (const each of target.properties) {
        const key = each.type === 'Property' ? literalKey(each.key, each.computed) : undefined;
        consumers.push({ how: 'read', node: each, frame, key });
      }
    else if (isDiscarded(value)) consumers.push({ how: 'discarded', node, frame });
    else if (passesOn(node, value)) carriers.add(node);
    else consumers.push(consumerAt({ node, frame }, value));
  }
  return consumers;
}

/** The variable or pattern that a declaration gives a value to. The read in `const { a: b } = this` goes to `b`. */
function targetOf(outer: Node, value: Node): Node | undefined {
  if (outer.type === 'VariableDeclarator') return outer.id;
  const isDeclared = outer.type === 'ObjectPattern' && outer.parent.type === 'VariableDeclarator';
  return isDeclared && value.type === 'Property' ? value.value : undefined;
}

/** The `x` of the statement `x = value`, if it lives no longer than the call. */
function localAssignedBy(node: Node, value: Node, frame: Frame): Variable | undefined {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || node.right !== value) return undefined;
  const variable = node.left.type === 'Identifier' && isDiscarded(node) && variableOf(frame.source, node.left);
  return variable && homeOf(variable, frame) ? variable : undefined;
}

function passesOn(outer: Node, value: Node): boolean {
  if (outer.type === 'LogicalExpression') return outer.operator !== '&&' || outer.right === value;
  return outer.type === 'SequenceExpression' || (outer.type === 'ConditionalExpression' && outer.test !== value);
}

function consumerAt({ node, frame }: Site, value: Node): Consumer {
  switch (node.type) {
    case 'MemberExpression': {
      if (node.object !== value) return { how: 'operand', node, frame };
      const outer = withWrappers(node);
      const call = outer.parent?.type === 'CallExpression' && outer.parent.callee === outer ? outer.parent : undefined;
      return {
        how: call ? 'called' : isWriteTarget(node) ? 'written' : 'read',
        node: call ?? node,
        frame,
        key: lastName(node),
      };
    }
    case 'CallExpression':
    case 'NewExpression': {
      const position = node.arguments.findIndex((each) => each === value);
      return position < 0 ? { how: 'other', node, frame } : { how: 'argument', node, frame, position };
    }
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return { how: 'returned', node, frame };
    case 'AssignmentExpression':
      return { how: 'stored', node, frame };
    case 'ForOfStatement':
    case 'SpreadElement':
      return { how: 'iterated', node, frame };
    case 'SwitchCase':
    case 'BinaryExpression':
    case 'TemplateLiteral':
      return { how: 'operand', node, frame };
    case 'UnaryExpression':
      return { how: node.operator === '!' ? 'tested' : 'operand', node, frame };
    default:
      return {
        how: node.type === 'LogicalExpression' || ('test' in node && node.test === value) ? 'tested' : 'other',
        node,
        frame,
      };
  }
}
