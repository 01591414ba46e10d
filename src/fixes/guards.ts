// Edits for the tests and the order of steps in a setter.
import type { GuardFault } from '../checks/setters/guard-fault.js';
import type { Site } from '../flow/frames.js';
import { primaryWritesOf } from '../flow/backing.js';
import { contains, unwrap, withWrappers, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import { replaceText } from './expressions.js';
import { moveAcross } from './moves.js';
import { passOldValue } from './notifications.js';
import { hasEffects, isInert } from './portability.js';
import { operandText, statementOf, type Edit } from './text.js';

/** Moves `const old = this._size` or `if (size === this._size) return` above the store. */
export function readBeforeStore({ at, store }: GuardFault): Edit | undefined {
  const stored = store?.frame === at.frame && at.frame.depth === 0 ? statementOf(store.node) : undefined;
  const { parent } = at.node;
  const { source } = at.frame;
  if (!stored || !parent) return undefined;
  if (parent.type === 'VariableDeclarator' && parent.init === at.node && unwrap(at.node).type === 'MemberExpression')
    return parent.parent.declarations.length === 1 ? moveAcross(source, parent.parent, stored) : undefined;
  if (parent.type !== 'IfStatement' || parent.alternate) return undefined;
  const [only, more] = parent.consequent.type === 'BlockStatement' ? parent.consequent.body : [parent.consequent];
  // The guard would skip whatever stands between them.
  const isPlain = only?.type === 'ReturnStatement' && !more && !hasEffects(source, parent);
  return isPlain && follows(parent, stored) ? moveAcross(source, parent, stored) : undefined;
}

function follows(statement: Node, earlier: Node): boolean {
  const body: readonly Node[] = earlier.parent?.type === 'BlockStatement' ? earlier.parent.body : [];
  return body[body.indexOf(earlier) + 1] === statement;
}

/** Keeps the old value in a constant, and uses that. */
export function saveOldValue({ subject, store }: GuardFault, setter: Implemented<Accessor>): Edit | undefined {
  const isPrimary = primaryWritesOf(setter).some(({ node }) => node === store?.node);
  const isRead = unwrap(subject.node).type === 'MemberExpression' && contains(setter.fn, subject.node);
  return isPrimary && isRead ? passOldValue(setter, subject.node) : undefined;
}

/** Turns `x` into `x != null`, and `!x` into `x == null`. */
export function compareWithNull({ node, frame }: Site): Edit | undefined {
  const operand = withWrappers(node);
  const isNegated = operand.parent?.type === 'UnaryExpression';
  const test = (isNegated && operand.parent) || operand;
  if (frame.depth > 0 || !/^(IfStatement|LogicalExpression|ConditionalExpression)$/.test(test.parent?.type ?? ''))
    return undefined;
  return replaceText(frame.source, test, `${operandText(frame.source, operand)} ${isNegated ? '==' : '!='} null`);
}

function replaceOperator({ node, frame }: Site, replace: (operator: string) => string): Edit | undefined {
  if (frame.depth > 0 || !('operator' in node) || !('left' in node)) return undefined;
  const token = frame.source.code.getTokenAfter(node.left, ({ value }) => value === node.operator);
  return token ? (fixer) => fixer.replaceText(token, replace(token.value)) : undefined;
}

export function useNullish(at: Site): Edit | undefined {
  // `??` cannot stand beside `&&` or `||` without parentheses.
  const { node } = at;
  const neighbours = node.type === 'LogicalExpression' ? [node.left, node.right, node.parent] : [];
  if (neighbours.some(({ type }) => type === 'LogicalExpression')) return undefined;
  return replaceOperator(at, (operator) => operator.replace('||', '??'));
}

export function invertComparison(at: Site): Edit | undefined {
  return replaceOperator(at, (operator) => (operator.startsWith('=') ? '!' : '=') + operator.slice(1));
}

/** Adds the opposite of the first branch's test of the value to an `else if`. */
export function testValueToo({ at: { node, frame }, lacks }: GuardFault): Edit | undefined {
  if (frame.depth > 0 || lacks?.kind !== 'truthy' || lacks.left.node.type !== 'Identifier') return undefined;
  const bindsLoosely =
    /^(Conditional|Assignment|Sequence)Expression$/.test(node.type) ||
    (node.type === 'LogicalExpression' && node.operator !== '&&');
  const { name } = lacks.left.node;
  return bindsLoosely ? undefined : (fixer) => fixer.insertTextBefore(node, `${lacks.holds ? '!' : ''}${name} && `);
}

/** Moves the store above a call that should have seen it. */
export function storeFirst({ at, store }: GuardFault): Edit | undefined {
  const [stored, called] = [store && statementOf(store.node), statementOf(at.node)];
  // What stands between them may need the old value, and so may an argument.
  if (!stored || !called || !follows(stored, called)) return undefined;
  const { source } = at.frame;
  const operands = [stored, called].flatMap(({ expression }): Node[] => {
    const node = unwrap(expression);
    return node.type === 'CallExpression' ? node.arguments : node.type === 'AssignmentExpression' ? [node.right] : [];
  });
  return operands.every((each) => isInert(source, each)) ? moveAcross(source, stored, called) : undefined;
}
