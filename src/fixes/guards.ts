// Edits for the tests and the order of steps in a setter.
import type { GuardFault } from '../checks/setters/guard-fault.js';
import type { Ref } from '../flow/frames.js';
import { primaryWritesOf } from '../flow/storage.js';
import { contains, unwrap, withWrappers, type Node } from '../model/ast.js';
import type { Implemented } from '../model/file.js';
import type { Accessor } from '../model/members.js';
import type { Source } from '../model/source.js';
import { passOldValue } from './notifications.js';
import { isInLintedFile, statementOf, type Edit } from './text.js';

/** Moves a statement above an earlier one of its block. */
function moveBefore(source: Source, statement: Node, earlier: Node): Edit | undefined {
  const { code } = source;
  if (!isInLintedFile(source, statement)) return undefined;
  const before = code.getTokenBefore(statement, { includeComments: true });
  if (!before || statement.parent !== earlier.parent || code.getCommentsBefore(statement).length > 0) return undefined;
  const gap = code.text.slice(before.range[1], statement.range[0]);
  // Without semicolons, two statements could run together.
  const text = code.getText(statement);
  const standsApart = gap.includes('\n') && /^[\p{L}$_]/u.test(code.getText(earlier));
  if (/\n\s*;$/.test(text) || (!text.endsWith(';') && !standsApart)) return undefined;
  return (fixer) => [
    fixer.insertTextBefore(earlier, text + gap),
    fixer.removeRange([before.range[1], statement.range[1]]),
  ];
}

/** Moves `const old = this._size` or `if (size === this._size) return` above the store. */
export function readBeforeStore({ at, store }: GuardFault): Edit | undefined {
  const stored = store?.frame === at.frame && at.frame.depth === 0 ? statementOf(store.node) : undefined;
  const { parent } = at.node;
  if (!stored || !parent) return undefined;
  if (parent.type === 'VariableDeclarator' && parent.init === at.node && unwrap(at.node).type === 'MemberExpression')
    return parent.parent.declarations.length === 1 ? moveBefore(at.frame.source, parent.parent, stored) : undefined;
  if (parent.type !== 'IfStatement' || parent.alternate) return undefined;
  const [only, more] = parent.consequent.type === 'BlockStatement' ? parent.consequent.body : [parent.consequent];
  return only?.type === 'ReturnStatement' && !more ? moveBefore(at.frame.source, parent, stored) : undefined;
}

/** Keeps the old value in a constant, and uses that. */
export function saveOldValue({ subject, store }: GuardFault, setter: Implemented<Accessor>): Edit | undefined {
  const isPrimary = primaryWritesOf(setter).some(({ node }) => node === store?.node);
  const isRead = unwrap(subject.node).type === 'MemberExpression' && contains(setter.fn, subject.node);
  return isPrimary && isRead ? passOldValue(setter, subject.node) : undefined;
}

/** Turns `x` into `x != null`, and `!x` into `x == null`. */
export function compareWithNull({ node, frame }: Ref): Edit | undefined {
  const operand = withWrappers(node);
  const isNegated = operand.parent?.type === 'UnaryExpression';
  const test = (isNegated && operand.parent) || operand;
  if (frame.depth > 0 || !/^(IfStatement|LogicalExpression|ConditionalExpression)$/.test(test.parent?.type ?? ''))
    return undefined;
  const text = frame.source.code.getText(operand);
  return (fixer) => fixer.replaceText(test, `${text} ${isNegated ? '==' : '!='} null`);
}

function replaceOperator({ node, frame }: Ref, replace: (operator: string) => string): Edit | undefined {
  if (frame.depth > 0 || !('operator' in node) || !('left' in node)) return undefined;
  const token = frame.source.code.getTokenAfter(node.left, ({ value }) => value === node.operator);
  return token ? (fixer) => fixer.replaceText(token, replace(token.value)) : undefined;
}

export function useNullish(at: Ref): Edit | undefined {
  // `??` cannot stand beside `&&` without parentheses.
  if (at.node.type === 'LogicalExpression' && at.node.right.type === 'LogicalExpression') return undefined;
  return replaceOperator(at, (operator) => operator.replace('||', '??'));
}

export function invertComparison(at: Ref): Edit | undefined {
  return replaceOperator(at, (operator) => (operator.startsWith('=') ? '!' : '=') + operator.slice(1));
}

/** Adds the opposite of the first branch's test of the value to an `else if`. */
export function testValueToo({ at: { node, frame }, lacks }: GuardFault): Edit | undefined {
  if (frame.depth > 0 || lacks?.kind !== 'truthy' || lacks.left.node.type !== 'Identifier') return undefined;
  const bindsLoosely =
    node.type === 'ConditionalExpression' || (node.type === 'LogicalExpression' && node.operator !== '&&');
  const { name } = lacks.left.node;
  return bindsLoosely ? undefined : (fixer) => fixer.insertTextBefore(node, `${lacks.holds ? '!' : ''}${name} && `);
}

/** Moves the store above a call that should have seen it. */
export function storeFirst({ at, store }: GuardFault): Edit | undefined {
  const [stored, called] = [store && statementOf(store.node), statementOf(at.node)];
  if (!stored || !called) return undefined;
  const { body } = called.parent.type === 'BlockStatement' ? called.parent : { body: [] as Node[] };
  // What stands between them may need the old value.
  return body[body.indexOf(called) + 1] === stored ? moveBefore(at.frame.source, stored, called) : undefined;
}
